;; Fills a vector, copies it back to front, and reads the copy. The twin of array.gtlc.
(import (chezscheme))

(define (ascending n first)
  (let ([v (make-fxvector n)])
    (do ([i 0 (fx+ i 1)]) ((fx= i n) v)
      (fxvector-set! v i (fx+ first i)))))

(define (reversed v)
  (let* ([n (fxvector-length v)] [last (fx- n 1)] [copy (make-fxvector n)])
    (do ([i 0 (fx+ i 1)]) ((fx= i n) copy)
      (fxvector-set! copy i (fxvector-ref v (fx- last i))))))

(define (digest v)
  (let ([n (fxvector-length v)])
    (do ([i 0 (fx+ i 1)] [sum 0 (fx+ sum (fxxor (fxvector-ref v i) i))])
        ((fx= i n) sum))))

(let* ([n (read)] [rounds (read)])
  (do ([round 0 (fx+ round 1)]
       [sum 1 (fxremainder (fx+ sum round (digest (reversed (ascending n sum)))) 1000000007)])
      ((fx= round rounds) (printf "Int : ~a\n" sum))))
