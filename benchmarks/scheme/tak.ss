;; Takeuchi's function on a cycle of sixteen arguments. The twin of tak.gtlc.
(import (chezscheme))

(define (tak x y z)
  (if (fx< y x)
      (tak (tak (fx- x 1) y z)
           (tak (fx- y 1) z x)
           (tak (fx- z 1) x y))
      z))

(let ([rounds (read)])
  (do ([round 0 (fx+ round 1)]
       [sum 0 (fxremainder (fx+ (fx* sum 31) (tak (fx+ 12 (fxremainder round 16)) 12 6))
                           1000000007)])
      ((fx= round rounds) (printf "Int : ~a\n" sum))))
