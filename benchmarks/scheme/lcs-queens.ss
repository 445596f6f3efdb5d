;; A table of longest common subsequences, and the n queens. The twin of lcs-queens.gtlc.
(import (chezscheme))

(define (mix sum n) (fxremainder (fx+ (fx* sum 31) n) 1000000007))

(define (random-sequence size start)
  (let ([letters (make-fxvector size)])
    (do ([i 0 (fx+ i 1)] [seed start (fxremainder (fx* seed 48271) 2147483647)])
        ((fx= i size) letters)
      (fxvector-set! letters i (fxremainder (fxquotient seed 16) 4)))))

(define (cell table i j) (fxvector-ref (vector-ref table i) j))

(define (lengths a b)
  (let* ([m (fxvector-length a)] [n (fxvector-length b)] [table (make-vector (fx+ m 1))])
    (do ([i 0 (fx+ i 1)]) ((fx> i m))
      (vector-set! table i (make-fxvector (fx+ n 1) 0)))
    (do ([i 0 (fx+ i 1)]) ((fx= i m) table)
      (let ([above (vector-ref table i)] [row (vector-ref table (fx+ i 1))])
        (do ([j 0 (fx+ j 1)]) ((fx= j n))
          (fxvector-set! row
                         (fx+ j 1)
                         (if (fx= (fxvector-ref a i) (fxvector-ref b j))
                             (fx+ (fxvector-ref above j) 1)
                             (fxmax (fxvector-ref above (fx+ j 1)) (fxvector-ref row j)))))))))

(define (common-subsequence size turn)
  (let* ([a (random-sequence size (fx+ turn 1))]
         [b (random-sequence size (fx+ turn 5000))]
         [table (lengths a b)])
    (let walk ([i size] [j size] [sum (cell table size size)])
      (cond [(or (fxzero? i) (fxzero? j)) sum]
            [(fx= (fxvector-ref a (fx- i 1)) (fxvector-ref b (fx- j 1)))
             (walk (fx- i 1) (fx- j 1) (mix sum (fxvector-ref a (fx- i 1))))]
            [(fx>= (cell table (fx- i 1) j) (cell table i (fx- j 1))) (walk (fx- i 1) j sum)]
            [else (walk i (fx- j 1) sum)]))))

(define (queens side)
  (define columns (make-vector side #f))
  (define rising (make-vector (fx* 2 side) #f))
  (define falling (make-vector (fx* 2 side) #f))
  (define (attacked? row column)
    (or (vector-ref columns column)
        (vector-ref rising (fx+ row column))
        (vector-ref falling (fx+ (fx- row column) side))))
  (define (mark! row column taken)
    (vector-set! columns column taken)
    (vector-set! rising (fx+ row column) taken)
    (vector-set! falling (fx+ (fx- row column) side) taken))
  (let solutions ([row 0])
    (if (fx= row side)
        1
        (let try ([column 0] [count 0])
          (cond [(fx= column side) count]
                [(attacked? row column) (try (fx+ column 1) count)]
                [else (mark! row column #t)
                      (let ([found (solutions (fx+ row 1))])
                        (mark! row column #f)
                        (try (fx+ column 1) (fx+ count found)))])))))

(let* ([size (read)] [side (read)] [rounds (read)])
  (do ([turn 0 (fx+ turn 1)] [sum 0 (mix (mix sum (common-subsequence size turn)) (queens side))])
      ((fx= turn rounds) (printf "Int : ~a\n" sum))))
