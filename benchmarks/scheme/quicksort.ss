;; Quicksort in place, with Hoare's partition. The twin of quicksort.gtlc.
(import (chezscheme))

(define (random-vector n)
  (let ([v (make-fxvector n)])
    (do ([i 0 (fx+ i 1)] [seed 42 (fxremainder (fx* seed 48271) 2147483647)]) ((fx= i n) v)
      (fxvector-set! v i seed))))

(define (swap! v i j)
  (let ([old (fxvector-ref v i)])
    (fxvector-set! v i (fxvector-ref v j))
    (fxvector-set! v j old)))

;; Gives the last index of the lower part.
(define (partition! v pivot low high)
  (let ([i (do ([i low (fx+ i 1)]) ((fx>= (fxvector-ref v i) pivot) i))]
        [j (do ([j high (fx- j 1)]) ((fx<= (fxvector-ref v j) pivot) j))])
    (cond [(fx< i j) (swap! v i j) (partition! v pivot (fx+ i 1) (fx- j 1))]
          [else j])))

(define (quicksort! v low high)
  (when (fx< low high)
    (let ([split (partition! v (fxvector-ref v (fxsra (fx+ low high) 1)) low high)])
      (quicksort! v low split)
      (quicksort! v (fx+ split 1) high))))

(define (checksum v)
  (do ([i 0 (fx+ i 1)]
       [sum 0 (fxremainder (fx+ (fx* sum 31) (fxvector-ref v i)) 1000000007)])
      ((fx= i (fxvector-length v)) sum)))

(let ([v (random-vector (read))])
  (quicksort! v 0 (fx- (fxvector-length v) 1))
  (printf "Int : ~a\n" (checksum v)))
