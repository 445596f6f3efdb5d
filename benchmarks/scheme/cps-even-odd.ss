;; Even and odd in continuation-passing style. The twin of cps-even-odd.gtlc.
(import (chezscheme))

(define (even/k n k)
  (if (fxzero? n) (k #t) (odd/k (fx- n 1) k)))

(define (odd/k n k)
  (if (fxzero? n) (k #f) (even/k (fx- n 1) k)))

(define (classify sum i)
  (even/k (fxand sum 127)
          (lambda (even) (fxremainder (fx+ (fx* sum (if even 31 37)) i) 1000000007))))

(let ([count (read)])
  (do ([i 0 (fx+ i 1)] [sum 1 (classify sum i)])
      ((fx= i count) (printf "Int : ~a\n" sum))))
