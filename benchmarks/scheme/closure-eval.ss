;; An evaluator in which each construct is a closure. The twin of closure-eval.gtlc.
(import (chezscheme))

(define (constant n) (lambda (store) n))
(define (variable slot) (lambda (store) (fxvector-ref store slot)))
(define (add a b) (lambda (store) (fx+ (a store) (b store))))
(define (multiply a b) (lambda (store) (fx* (a store) (b store))))
(define (halve a) (lambda (store) (fxsra (a store) 1)))
(define (less a b) (lambda (store) (fx< (a store) (b store))))
(define (even a) (lambda (store) (fxeven? (a store))))
(define (choose test yes no) (lambda (store) (if (test store) (yes store) (no store))))
(define (assign slot a) (lambda (store) (fxvector-set! store slot (a store)) 0))
(define (sequence first second) (lambda (store) (first store) (second store)))
(define (while test body) (lambda (store) (do () ((not (test store)) 0) (body store))))
(define (increment slot) (assign slot (add (variable slot) (constant 1))))

;; The variables of the program that is evaluated.
(define start 0)
(define current 1)
(define steps 2)

(define (collatz limit)
  (let* ([n (variable current)]
         [next (choose (even n) (halve n) (add (multiply (constant 3) n) (constant 1)))]
         [descend (while (less (constant 1) n) (sequence (assign current next) (increment steps)))]
         [body (sequence (assign current (variable start)) (sequence descend (increment start)))])
    (sequence (while (less (variable start) (constant limit)) body) (variable steps))))

(printf "Int : ~a\n" ((collatz (read)) (make-fxvector 3 0)))
