;; A tree-walking interpreter for an untyped lambda calculus. The twin of interpreter.gtlc.
;; Scheme's values carry their own tags, so they serve as the interpreter's values.
(import (chezscheme))

(define-record-type literal (sealed #t) (fields value))
(define-record-type variable (sealed #t) (fields depth))
(define-record-type function (sealed #t) (fields body))
(define-record-type call (sealed #t) (fields callee argument))
(define-record-type add (sealed #t) (fields left right))
(define-record-type less (sealed #t) (fields left right))
(define-record-type choose (sealed #t) (fields test yes no))

(define (as-float v) (if (fixnum? v) (fixnum->flonum v) v))

(define (add-values a b)
  (if (and (fixnum? a) (fixnum? b)) (fx+ a b) (fl+ (as-float a) (as-float b))))

(define (compare-values a b)
  (if (and (fixnum? a) (fixnum? b)) (fx< a b) (fl< (as-float a) (as-float b))))

(define (lookup env depth)
  (if (fxzero? depth) (car env) (lookup (cdr env) (fx- depth 1))))

(define (evaluate e env)
  (cond [(literal? e) (literal-value e)]
        [(variable? e) (lookup env (variable-depth e))]
        [(function? e) (let ([body (function-body e)])
                         (lambda (argument) (evaluate body (cons argument env))))]
        [(call? e) ((evaluate (call-callee e) env) (evaluate (call-argument e) env))]
        [(add? e) (add-values (evaluate (add-left e) env) (evaluate (add-right e) env))]
        [(less? e) (compare-values (evaluate (less-left e) env) (evaluate (less-right e) env))]
        [(evaluate (choose-test e) env) (evaluate (choose-yes e) env)]
        [else (evaluate (choose-no e) env)]))

;; self(self)(n + change)
(define (recur change)
  (let ([self (make-variable 1)])
    (make-call (make-call self self) (make-add (make-variable 0) (make-literal change)))))

(define (fibonacci)
  (let* ([n (make-variable 0)]
         [half (make-literal 0.5)]
         [base (make-choose (make-less n half) (make-literal 1) half)]
         [body (make-choose (make-less n (make-literal 2)) base (make-add (recur -1) (recur -2)))]
         [step (make-function (make-function body))])
    (make-call step step)))

(let ([rounds (read)] [f (evaluate (fibonacci) '())])
  (do ([round 0 (fx+ round 1)]
       [sum 0 (let ([result (as-float (f (fxremainder round 20)))])
                (fxremainder (fx+ (fx* sum 31) (flonum->fixnum (fl* 2.0 result))) 1000000007))])
      ((fx= round rounds) (printf "Int : ~a\n" sum))))
