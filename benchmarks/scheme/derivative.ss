;; Symbolic differentiation, with constructors that simplify. The twin of derivative.gtlc.
;; A constant stands for itself.
(import (chezscheme))

(define modulus 1000003)

(define-record-type variable (sealed #t) (fields index))
(define-record-type sum (sealed #t) (fields a b))
(define-record-type product (sealed #t) (fields a b))
(define-record-type negation (sealed #t) (fields a))
(define-record-type power (sealed #t) (fields base n))
(define-record-type fused (sealed #t) (fields a b c))

(define (add a b)
  (cond [(eqv? a 0) b]
        [(eqv? b 0) a]
        [(and (fixnum? a) (fixnum? b)) (fxremainder (fx+ a b) modulus)]
        [else (make-sum a b)]))

(define (multiply a b)
  (cond [(or (eqv? a 0) (eqv? b 1)) a]
        [(or (eqv? b 0) (eqv? a 1)) b]
        [(and (fixnum? a) (fixnum? b)) (fxremainder (fx* a b) modulus)]
        [else (make-product a b)]))

(define (negate a)
  (cond [(fixnum? a) (fx- a)]
        [(negation? a) (negation-a a)]
        [else (make-negation a)]))

(define (exponentiate base n) (if (fx= n 1) base (make-power base n)))

(define (multiply-add a b c)
  (if (or (fixnum? a) (fixnum? b) (eqv? c 0)) (add (multiply a b) c) (make-fused a b c)))

(define (derive e x)
  (cond [(fixnum? e) 0]
        [(variable? e) (if (fx= (variable-index e) x) 1 0)]
        [(sum? e) (add (derive (sum-a e) x) (derive (sum-b e) x))]
        [(product? e) (let ([a (product-a e)] [b (product-b e)])
                        (multiply-add (derive a x) b (multiply a (derive b x))))]
        [(negation? e) (negate (derive (negation-a e) x))]
        [(power? e) (let ([base (power-base e)] [n (power-n e)])
                      (multiply (multiply n (exponentiate base (fx- n 1))) (derive base x)))]
        [else (let ([a (fused-a e)] [b (fused-b e)] [c (fused-c e)])
                (multiply-add (derive a x) b (multiply-add a (derive b x) (derive c x))))]))

(define (evaluate e point)
  (cond [(fixnum? e) e]
        [(variable? e) (vector-ref point (variable-index e))]
        [(sum? e) (fxremainder (fx+ (evaluate (sum-a e) point) (evaluate (sum-b e) point)) modulus)]
        [(product? e)
         (fxremainder (fx* (evaluate (product-a e) point) (evaluate (product-b e) point)) modulus)]
        [(negation? e) (fx- (evaluate (negation-a e) point))]
        [(power? e) (let ([base (evaluate (power-base e) point)])
                      (do ([n (power-n e) (fx- n 1)]
                           [result 1 (fxremainder (fx* result base) modulus)])
                          ((fxzero? n) result)))]
        [else (fxremainder (fx+ (fx* (evaluate (fused-a e) point) (evaluate (fused-b e) point))
                                (evaluate (fused-c e) point))
                           modulus)]))

(define (size e)
  (cond [(or (fixnum? e) (variable? e)) 1]
        [(sum? e) (fx+ 1 (size (sum-a e)) (size (sum-b e)))]
        [(product? e) (fx+ 1 (size (product-a e)) (size (product-b e)))]
        [(negation? e) (fx+ 1 (size (negation-a e)))]
        [(power? e) (fx+ 1 (size (power-base e)))]
        [else (fx+ 1 (size (fused-a e)) (size (fused-b e)) (size (fused-c e)))]))

(define seed 1)

(define (next-random bound)
  (set! seed (fxremainder (fx* seed 48271) 2147483647))
  (fxremainder seed bound))

(define (random-expression depth)
  (if (fxzero? depth)
      (if (fxzero? (next-random 4)) (fx+ 2 (next-random 7)) (make-variable (next-random 3)))
      (let ([a (random-expression (fx- depth 1))])
        (case (next-random 6)
          [(0 1) (add a (random-expression (fx- depth 1)))]
          [(2 3) (multiply a (random-expression (fx- depth 1)))]
          [(4) (negate a)]
          [else (exponentiate a (fx+ 2 (next-random 3)))]))))

(let ([count (read)] [point (make-vector 3 0)])
  (let loop ([i 0] [total 0])
    (cond [(fx= i count) (printf "Int : ~a\n" total)]
          [else
           (vector-set! point (fxremainder i 3) (fx+ 2 (fxremainder i 100)))
           (let ([e (fold-left derive (random-expression 6) '(0 1 2))])
             (loop (fx+ i 1)
                   (fxremainder (fx+ (fx* total 31) (size e) (evaluate e point)) 1000000007)))])))
