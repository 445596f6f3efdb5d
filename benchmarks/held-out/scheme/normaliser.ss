;; Normalisation by evaluation, on Church numerals. The twin of normaliser.gtlc.
;; A variable is its index, and a free variable its level.
(import (chezscheme))

(define-record-type (abstraction lam lam?) (sealed #t) (fields (immutable body lam-body)))
(define-record-type (application app app?)
  (sealed #t)
  (fields (immutable f app-f) (immutable a app-a)))
(define-record-type closure (sealed #t) (fields body env))
(define-record-type stuck (sealed #t) (fields f a))

(define (nth env index) (if (fxzero? index) (car env) (nth (cdr env) (fx- index 1))))

(define (evaluate term env)
  (cond [(fixnum? term) (nth env term)]
        [(lam? term) (make-closure (lam-body term) env)]
        [else (call (evaluate (app-f term) env) (evaluate (app-a term) env))]))

(define (call f argument)
  (if (closure? f)
      (evaluate (closure-body f) (cons argument (closure-env f)))
      (make-stuck f argument)))

(define (read-back value depth)
  (cond [(closure? value) (lam (read-back (call value depth) (fx+ depth 1)))]
        [(fixnum? value) (fx- depth 1 value)]
        [else (app (read-back (stuck-f value) depth) (read-back (stuck-a value) depth))]))

(define (mix sum n) (fxremainder (fx+ (fx* sum 31) n) 1000000007))

(define (hash term sum)
  (cond [(fixnum? term) (mix sum (fx+ 3 term))]
        [(lam? term) (hash (lam-body term) (mix sum 1))]
        [else (hash (app-a term) (hash (app-f term) (mix sum 2)))]))

(define (app2 f a b) (app (app f a) b))

(define (numeral n)
  (do ([i 0 (fx+ i 1)] [body 0 (app 1 body)]) ((fx= i n) (lam (lam body)))))

(define plus (lam (lam (lam (lam (app2 3 1 (app2 2 1 0)))))))
(define times (lam (lam (lam (app 2 (app 1 0))))))
(define predecessor (lam (lam (lam (app (app2 2 (lam (lam (app 0 (app 1 3)))) (lam 1)) (lam 0))))))
(define minus (lam (lam (app2 0 predecessor 1))))

(define (problem i)
  (let ([a (numeral (fx+ 3 (fxremainder i 11)))]
        [b (numeral (fx+ 2 (fxremainder i 7)))]
        [c (numeral (fx+ 1 (fxremainder i 5)))]
        [d (numeral (fxremainder i 13))])
    (app2 minus (app2 plus (app2 times a b) (app c (numeral 2))) d)))

(let ([rounds (read)])
  (do ([i 0 (fx+ i 1)] [sum 0 (hash (read-back (evaluate (problem i) '()) 0) sum)])
      ((fx= i rounds) (printf "Int : ~a\n" sum))))
