;; Prices a portfolio of European options on each of many days. The twin of black-scholes.gtlc.
(import (chezscheme))

(define-record-type option (sealed #t) (fields spot strike rate volatility expiry call?))

(define (cycle i period base step)
  (fl+ base (fl* step (fixnum->flonum (fxremainder i period)))))

(define (make-portfolio n)
  (let ([options (make-vector n)])
    (do ([i 0 (fx+ i 1)]) ((fx= i n) options)
      (vector-set! options i
        (make-option (cycle i 41 80.0 1.0)
                     (cycle i 37 82.0 1.0)
                     (cycle i 7 0.01 0.01)
                     (cycle i 11 0.1 0.04)
                     (cycle i 13 1.25 0.25)
                     (fxeven? i))))))

(define (normal-cdf x)
  (let* ([k (fl/ 1.0 (fl+ 1.0 (fl* 0.2316419 (flabs x))))]
         [density (fl* 0.3989422804014327 (flexp (fl* -0.5 x x)))]
         [higher-terms (fl+ 1.781477937 (fl* k (fl+ -1.821255978 (fl* k 1.330274429))))]
         [series (fl* k (fl+ 0.319381530 (fl* k (fl+ -0.356563782 (fl* k higher-terms)))))])
    (if (fl< x 0.0)
        (fl* density series)
        (fl- 1.0 (fl* density series)))))

(define (price option elapsed)
  (let* ([spot (option-spot option)]
         [strike (option-strike option)]
         [rate (option-rate option)]
         [volatility (option-volatility option)]
         [years (fl- (option-expiry option) elapsed)]
         [spread (fl* volatility (flsqrt years))]
         [drift (fl* (fl+ rate (fl* 0.5 volatility volatility)) years)]
         [discounted (fl* strike (flexp (fl* (fl- rate) years)))]
         [d1 (fl/ (fl+ (fllog (fl/ spot strike)) drift) spread)])
    (if (option-call? option)
        (fl- (fl* spot (normal-cdf d1)) (fl* discounted (normal-cdf (fl- d1 spread))))
        (fl- (fl* discounted (normal-cdf (fl- spread d1))) (fl* spot (normal-cdf (fl- d1)))))))

(define (value options elapsed)
  (do ([i 0 (fx+ i 1)] [sum 0.0 (fl+ sum (price (vector-ref options i) elapsed))])
      ((fx= i (vector-length options)) sum)))

(let* ([options (make-portfolio (read))] [days (read)])
  (do ([day 0 (fx+ day 1)]
       [total 0.0 (fl+ total (value options (fl/ (fixnum->flonum day) 365.0)))])
      ((fx= day days) (printf "Int : ~a\n" (flonum->fixnum (fl+ (fl* 100.0 total) 0.5))))))
