;; Regular expressions that backtrack through continuations. The twin of regex.gtlc.
(import (chezscheme))

(define (match-range low high)
  (lambda (text next)
    (and (pair? text) (fx<= low (car text) high) (next (cdr text)))))

(define (match-nothing text next) (next text))

(define (match-both a b)
  (lambda (text next) (a text (lambda (rest) (b rest next)))))

(define (match-either a b)
  (lambda (text next) (or (a text next) (b text next))))

(define (match-many body)
  (define (many text next)
    (or (body text (lambda (rest) (many rest next))) (next text)))
  many)

(define (matcher p)
  (if (fixnum? p)
      (match-range p p)
      (case (car p)
        [(range) (match-range (cadr p) (caddr p))]
        [(then) (match-both (matcher (cadr p)) (matcher (caddr p)))]
        [(or) (match-either (matcher (cadr p)) (matcher (caddr p)))]
        [(star) (match-many (matcher (cadr p)))]
        [else (match-either (matcher (cadr p)) match-nothing)])))

(define (some p) `(then ,p (star ,p)))

(define matchers
  (let ([word (some '(range 0 4))] [low '(range 0 3)] [high '(range 4 7)])
    (map matcher
         `((then ,word (then 5 (then ,word (maybe (then 6 ,word)))))
           (then (star (or (then 0 1) (range 2 5))) 7)
           (then ,(some `(or (then ,low ,high) (then ,high ,low))) (then (maybe 0) 1))
           (then (star (range 0 6)) (then 7 7))))))

(define (count-matches m text)
  (do ([text text (cdr text)] [count 0 (if (m text (lambda (rest) #t)) (fx+ count 1) count)])
      ((null? text) count)))

(define (random-text size seed text)
  (if (fxzero? size)
      text
      (random-text (fx- size 1)
                   (fxremainder (fx* seed 48271) 2147483647)
                   (cons (fxremainder (fxquotient seed 32) 8) text))))

(let* ([size (read)] [texts (read)])
  (do ([i 0 (fx+ i 1)]
       [total 0 (let ([text (random-text size (fx+ i 1) '())])
                  (fold-left (lambda (sum m)
                               (fxremainder (fx+ (fx* sum 31) (count-matches m text)) 1000000007))
                             total
                             matchers))])
      ((fx= i texts) (printf "Int : ~a\n" total))))
