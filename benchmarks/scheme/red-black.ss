;; A persistent red-black tree, with Okasaki's insertion. The twin of red-black.gtlc.
;; The empty tree is #f.
(import (chezscheme))

(define-record-type (tree node node?)
  (sealed #t)
  (fields (immutable colour colour) (immutable left left) (immutable key key)
          (immutable value value) (immutable right right)))

(define (red? t) (and t (eq? (colour t) 'red)))
(define (blacken t) (node 'black (left t) (key t) (value t) (right t)))

(define (balance-left l k v r)
  (cond [(and (red? l) (red? (left l)))
         (node 'red (blacken (left l)) (key l) (value l) (node 'black (right l) k v r))]
        [(and (red? l) (red? (right l)))
         (let ([middle (right l)])
           (node 'red
                 (node 'black (left l) (key l) (value l) (left middle))
                 (key middle)
                 (value middle)
                 (node 'black (right middle) k v r)))]
        [else (node 'black l k v r)]))

(define (balance-right l k v r)
  (cond [(and (red? r) (red? (right r)))
         (node 'red (node 'black l k v (left r)) (key r) (value r) (blacken (right r)))]
        [(and (red? r) (red? (left r)))
         (let ([middle (left r)])
           (node 'red
                 (node 'black l k v (left middle))
                 (key middle)
                 (value middle)
                 (node 'black (right middle) (key r) (value r) (right r))))]
        [else (node 'black l k v r)]))

(define (insert t k v)
  (blacken
    (let below ([t t])
      (cond [(not t) (node 'red #f k v #f)]
            [(fx< k (key t))
             (let ([l (below (left t))])
               (if (red? t)
                   (node 'red l (key t) (value t) (right t))
                   (balance-left l (key t) (value t) (right t))))]
            [(fx> k (key t))
             (let ([r (below (right t))])
               (if (red? t)
                   (node 'red (left t) (key t) (value t) r)
                   (balance-right (left t) (key t) (value t) r)))]
            [else (node (colour t) (left t) k v (right t))]))))

(define (lookup t k otherwise)
  (cond [(not t) otherwise]
        [(fx< k (key t)) (lookup (left t) k otherwise)]
        [(fx> k (key t)) (lookup (right t) k otherwise)]
        [else (value t)]))

(define (height t)
  (if t (fx+ 1 (fxmax (height (left t)) (height (right t)))) 0))

(define (fold f result t)
  (if t (fold f (f (fold f result (left t)) (key t) (value t)) (right t)) result))

(define (count-draws t draws bound seed)
  (if (fxzero? draws)
      t
      (let ([k (fxremainder seed bound)])
        (count-draws (insert t k (fx+ 1 (lookup t k 0)))
                     (fx- draws 1)
                     bound
                     (fxremainder (fx* seed 48271) 2147483647)))))

(define (mix sum k v) (fxremainder (fx+ (fx* sum 31) (fx* k v)) 1000000007))

(let* ([draws (read)] [trees (read)])
  (do ([i 0 (fx+ i 1)]
       [sum 0 (let* ([earlier (count-draws #f (fxquotient draws 2) draws (fx+ i 1))]
                     [later (count-draws earlier (fxquotient draws 2) draws (fx+ i 1000))])
                (fold mix (fold mix (fx+ sum (height later)) later) earlier))])
      ((fx= i trees) (printf "Int : ~a\n" sum))))
