;; An interpreter for a small functional language. The twin of mini-ml.gtlc.
;; Numbers, booleans and lists stand for themselves, and an environment is an association list.
(import (chezscheme))

(define-record-type constant (sealed #t) (fields value))
(define-record-type variable (sealed #t) (fields name))
(define-record-type function (sealed #t) (fields parameter body))
(define-record-type call (sealed #t) (fields callee argument))
(define-record-type branch (sealed #t) (fields test yes no))
(define-record-type bind (sealed #t) (fields name value body))
(define-record-type recursive (sealed #t) (fields self parameter body))
(define-record-type unary (sealed #t) (fields operator operand))
(define-record-type binary (sealed #t) (fields operator left right))

(define-record-type closure (sealed #t) (fields parameter body env))
(define-record-type knot (sealed #t) (fields self parameter body env))

(define (extend name value env) (cons (cons name value) env))
(define (lookup name env) (cdr (assq name env)))

(define (apply-unary operator value)
  (case operator
    [(head) (car value)]
    [(tail) (cdr value)]
    [else (null? value)]))

(define (apply-binary operator a b)
  (case operator
    [(plus) (fx+ a b)]
    [(minus) (fx- a b)]
    [(times) (fx* a b)]
    [(modulo) (fxremainder a b)]
    [(less) (fx< a b)]
    [else (cons a b)]))

(define (apply-function f argument)
  (if (closure? f)
      (evaluate (closure-body f) (extend (closure-parameter f) argument (closure-env f)))
      (evaluate (knot-body f)
                (extend (knot-parameter f) argument (extend (knot-self f) f (knot-env f))))))

(define (evaluate e env)
  (cond [(constant? e) (constant-value e)]
        [(variable? e) (lookup (variable-name e) env)]
        [(function? e) (make-closure (function-parameter e) (function-body e) env)]
        [(call? e) (apply-function (evaluate (call-callee e) env) (evaluate (call-argument e) env))]
        [(branch? e)
         (evaluate (if (evaluate (branch-test e) env) (branch-yes e) (branch-no e)) env)]
        [(bind? e)
         (evaluate (bind-body e) (extend (bind-name e) (evaluate (bind-value e) env) env))]
        [(recursive? e)
         (make-knot (recursive-self e) (recursive-parameter e) (recursive-body e) env)]
        [(unary? e) (apply-unary (unary-operator e) (evaluate (unary-operand e) env))]
        [else (apply-binary (binary-operator e)
                            (evaluate (binary-left e) env)
                            (evaluate (binary-right e) env))]))

(define (parse x)
  (cond [(symbol? x) (make-variable x)]
        [(not (pair? x)) (make-constant x)]
        [else
         (case (car x)
           [(function) (make-function (cadr x) (parse (caddr x)))]
           [(if) (apply make-branch (map parse (cdr x)))]
           [(let) (make-bind (cadr x) (parse (caddr x)) (parse (cadddr x)))]
           [(recursive) (make-recursive (cadr x) (caddr x) (parse (cadddr x)))]
           [(head tail nil?) (make-unary (car x) (parse (cadr x)))]
           [(plus minus times modulo less pair) (apply make-binary (car x) (map parse (cdr x)))]
           [else (apply make-call (map parse x))])]))

;; Maps n to the sum of x * n + fib(x mod 8) over x from 1 to n.
(define program
  '(let range (recursive self n (if (less n 1) () (pair n (self (minus n 1)))))
     (let map (function f
                (recursive self xs (if (nil? xs) () (pair (f (head xs)) (self (tail xs))))))
       (let sum (recursive self xs (if (nil? xs) 0 (plus (head xs) (self (tail xs)))))
         (let fib (recursive self n (if (less n 2) n (plus (self (minus n 1)) (self (minus n 2)))))
           (function n
             (sum ((map (function x (plus (times x n) (fib (modulo x 8))))) (range n)))))))))

(let ([rounds (read)] [main (evaluate (parse program) '())])
  (do ([i 0 (fx+ i 1)]
       [sum 0 (fxremainder (fx+ (fx* sum 31) (apply-function main (fxremainder i 100)))
                           1000000007)])
      ((fx= i rounds) (printf "Int : ~a\n" sum))))
