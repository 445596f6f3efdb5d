;; Merge sort over immutable linked lists. The twin of list-sort.gtlc.
(import (chezscheme))

(define (random-list n seed rest)
  (if (fxzero? n)
      rest
      (random-list (fx- n 1) (fxremainder (fx* seed 48271) 2147483647) (cons seed rest))))

(define (drop items n)
  (if (fxzero? n) items (drop (cdr items) (fx- n 1))))

(define (reverse-onto items rest)
  (if (null? items) rest (reverse-onto (cdr items) (cons (car items) rest))))

(define (merge-lists a b taken)
  (cond [(null? a) (reverse-onto taken b)]
        [(null? b) (reverse-onto taken a)]
        [(fx<= (car a) (car b)) (merge-lists (cdr a) b (cons (car a) taken))]
        [else (merge-lists a (cdr b) (cons (car b) taken))]))

;; The first n items, in order.
(define (merge-sort items n)
  (cond [(fx= n 0) '()]
        [(fx= n 1) (list (car items))]
        [else (let ([half (fxquotient n 2)])
                (merge-lists (merge-sort items half)
                             (merge-sort (drop items half) (fx- n half))
                             '()))]))

(define (checksum items sum)
  (if (null? items)
      sum
      (checksum (cdr items) (fxremainder (fx+ (fx* sum 31) (car items)) 1000000007))))

(let* ([n (read)] [lists (read)])
  (do ([i 0 (fx+ i 1)] [sum 0 (checksum (merge-sort (random-list n (fx+ i 1) '()) n) sum)])
      ((fx= i lists) (printf "Int : ~a\n" sum))))
