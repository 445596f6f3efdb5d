;; Parser combinators, and a calculator built from them. The twin of combinators.gtlc.
;; A parser gives its value paired with the next position, or #f.
(import (chezscheme))

(define (satisfy accepts?)
  (lambda (text at)
    (and (fx< at (string-length text))
         (let ([c (string-ref text at)])
           (and (accepts? c) (cons c (fx+ at 1)))))))

(define (literal wanted) (satisfy (lambda (c) (char=? c wanted))))

(define (map-parser p f)
  (lambda (text at)
    (let ([r (p text at)])
      (and r (cons (f (car r)) (cdr r))))))

(define (either p q)
  (lambda (text at) (or (p text at) (q text at))))

(define (both p q combine)
  (lambda (text at)
    (let ([a (p text at)])
      (and a
           (let ([b (q text (cdr a))])
             (and b (cons (combine (car a) (car b)) (cdr b))))))))

;; One first, then any number of more, whose values are folded into the first's.
(define (fold-many first more step)
  (lambda (text at)
    (let ([start (first text at)])
      (and start
           (let loop ([value (car start)] [at (cdr start)])
             (let ([r (more text at)])
               (if r (loop (step value (car r)) (cdr r)) (cons value at))))))))

(define (between open p close)
  (both (both open p (lambda (a b) b)) close (lambda (a b) a)))

(define (calculate left operation)
  (let ([right (cdr operation)])
    (case (car operation)
      [(#\+) (fxremainder (fx+ left right) 1000003)]
      [(#\-) (fxremainder (fx- left right) 1000003)]
      [else (fxremainder (fx* left right) 1000003)])))

(define (chain operand operator)
  (fold-many operand (both operator operand cons) calculate))

(define calculator
  (let* ([digit (map-parser (satisfy (lambda (c) (char<=? #\0 c #\9)))
                            (lambda (c) (fx- (char->integer c) 48)))]
         [number (fold-many digit digit (lambda (n d) (fx+ (fx* n 10) d)))]
         [group (between (literal #\() (lambda (text at) (calculator text at)) (literal #\)))])
    (chain (chain (either number group) (literal #\*)) (either (literal #\+) (literal #\-)))))

(define seed 1)

(define (next-random bound)
  (set! seed (fxremainder (fx* seed 48271) 2147483647))
  (fxremainder seed bound))

(define (put text at c)
  (string-set! text at c)
  (fx+ at 1))

(define (write-operand text at depth)
  (if (and (fx> depth 0) (fxzero? (next-random 2)))
      (put text (write-expression text (put text at #\() (fx- depth 1)) #\))
      (do ([digits (fx+ 1 (next-random 4)) (fx- digits 1)]
           [end at (put text end (integer->char (fx+ 48 (next-random 10))))])
          ((fxzero? digits) end))))

(define (write-expression text at depth)
  (do ([i 0 (fx+ i 1)]
       [end (write-operand text at depth)
            (write-operand text (put text end (string-ref "+-*" (next-random 3))) depth)])
      ((fx= i 2) end)))

(let* ([count (read)] [passes (read)] [texts (make-vector count)])
  (do ([i 0 (fx+ i 1)]) ((fx= i count))
    (vector-set! texts i (make-string 1500 #\space))
    (write-expression (vector-ref texts i) 0 4))
  (do ([pass 0 (fx+ pass 1)]
       [total 0 (do ([i 0 (fx+ i 1)]
                     [sum total (let ([r (calculator (vector-ref texts i) 0)])
                                  (fxremainder (fx+ (fx* sum 31) (car r) (cdr r)) 1000000007))])
                    ((fx= i count) sum))])
      ((fx= pass passes) (printf "Int : ~a\n" total))))
