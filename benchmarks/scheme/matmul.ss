;; The product of two square matrices, stored row by row. The twin of matmul.gtlc.
(import (chezscheme))

(define (make-matrix n modulus)
  (let ([m (make-vector (fx* n n) 0.0)])
    (do ([i 0 (fx+ i 1)]) ((fx= i n) m)
      (do ([j 0 (fx+ j 1)]) ((fx= j n))
        (vector-set! m (fx+ (fx* i n) j)
                     (fixnum->flonum (fxremainder (fx+ (fx* i 3) (fx* j j)) modulus)))))))

(define (row-times-column a b n i j)
  (let ([row (fx* i n)])
    (do ([k 0 (fx+ k 1)]
         [sum 0.0 (fl+ sum (fl* (vector-ref a (fx+ row k)) (vector-ref b (fx+ (fx* k n) j))))])
        ((fx= k n) sum))))

(define (multiply a b n)
  (let ([product (make-vector (fx* n n) 0.0)])
    (do ([i 0 (fx+ i 1)]) ((fx= i n) product)
      (do ([j 0 (fx+ j 1)]) ((fx= j n))
        (vector-set! product (fx+ (fx* i n) j) (row-times-column a b n i j))))))

(define (checksum m n)
  (do ([i 0 (fx+ i 1)]
       [sum 0 (fxremainder (fx+ (fx* sum 31) (flonum->fixnum (vector-ref m i))) 1000000007)])
      ((fx= i (fx* n n)) sum)))

(let ([n (read)])
  (printf "Int : ~a\n" (checksum (multiply (make-matrix n 19) (make-matrix n 23) n) n)))
