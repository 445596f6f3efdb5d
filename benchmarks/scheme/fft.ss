;; An in-place radix-2 fast Fourier transform. The twin of fft.gtlc.
(import (chezscheme))

(define pi 3.141592653589793)

(define (swap! v i j)
  (let ([old (vector-ref v i)])
    (vector-set! v i (vector-ref v j))
    (vector-set! v j old)))

(define (reversed-successor j bit)
  (if (fxlogtest j bit)
      (reversed-successor (fxxor j bit) (fxsra bit 1))
      (fxior j bit)))

(define (permute! re im n)
  (do ([i 0 (fx+ i 1)] [j 0 (reversed-successor j (fxsra n 1))]) ((fx= i n))
    (when (fx< i j)
      (swap! re i j)
      (swap! im i j))))

(define (butterflies! re im start half step-re step-im)
  (do ([i start (fx+ i 1)]
       [w-re 1.0 (fl- (fl* w-re step-re) (fl* w-im step-im))]
       [w-im 0.0 (fl+ (fl* w-re step-im) (fl* w-im step-re))])
      ((fx= i (fx+ start half)))
    (let* ([j (fx+ i half)]
           [a-re (vector-ref re i)]
           [a-im (vector-ref im i)]
           [b-re (vector-ref re j)]
           [b-im (vector-ref im j)]
           [t-re (fl- (fl* w-re b-re) (fl* w-im b-im))]
           [t-im (fl+ (fl* w-re b-im) (fl* w-im b-re))])
      (vector-set! re j (fl- a-re t-re))
      (vector-set! im j (fl- a-im t-im))
      (vector-set! re i (fl+ a-re t-re))
      (vector-set! im i (fl+ a-im t-im)))))

(define (transform! re im n)
  (permute! re im n)
  (do ([half 1 (fx* 2 half)]) ((fx>= half n))
    (let* ([angle (fl/ (fl- pi) (fixnum->flonum half))]
           [step-re (flcos angle)]
           [step-im (flsin angle)])
      (do ([start 0 (fx+ start (fx* 2 half))]) ((fx>= start n))
        (butterflies! re im start half step-re step-im)))))

(define (fill-signal! re im n seed)
  (do ([i 0 (fx+ i 1)]) ((fx= i n))
    (vector-set! re i (fixnum->flonum (fxremainder (fx+ (fx* i 7) seed) 17)))
    (vector-set! im i (fixnum->flonum (fxremainder (fx+ (fx* i 5) seed) 13)))))

(define (weigh re im n)
  (do ([i 0 (fx+ i 1)]
       [sum 0.0 (fl+ sum (fl* (fixnum->flonum (fx+ (fxand i 7) 1))
                              (fl+ (flabs (vector-ref re i)) (flabs (vector-ref im i)))))])
      ((fx= i n) sum)))

(let* ([points (read)]
       [signals (read)]
       [re (make-vector points 0.0)]
       [im (make-vector points 0.0)])
  (do ([seed 0 (fx+ seed 1)] [total 0.0 (fl+ total (weigh re im points))])
      ((fx= seed signals) (printf "Int : ~a\n" (flonum->fixnum (fl+ total 0.5))))
    (fill-signal! re im points seed)
    (transform! re im points)))
