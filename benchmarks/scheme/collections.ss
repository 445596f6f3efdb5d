;; Generic lists, queues and hash tables that search a maze. The twin of collections.gtlc.
(import (chezscheme))

;; The front, and the back reversed. The front is empty only if the queue is.
(define (queue front back) (if (null? front) (cons (reverse back) '()) (cons front back)))
(define (drained? q) (null? (car q)))
(define (peek q) (caar q))
(define (pop q) (queue (cdar q) (cdr q)))
(define (push q x) (queue (car q) (cons x (cdr q))))

(define-record-type table (sealed #t) (fields hash same? buckets))

(define (empty-table size hash same?) (make-table hash same? (make-vector size '())))
(define (slot t key) (fxremainder ((table-hash t) key) (vector-length (table-buckets t))))

(define (find-entry t key bucket)
  (cond [(null? bucket) #f]
        [((table-same? t) key (caar bucket)) (car bucket)]
        [else (find-entry t key (cdr bucket))]))

(define (get t key otherwise)
  (let ([found (find-entry t key (vector-ref (table-buckets t) (slot t key)))])
    (if found (cdr found) otherwise)))

(define (put! t key value)
  (let* ([buckets (table-buckets t)]
         [i (slot t key)]
         [found (find-entry t key (vector-ref buckets i))])
    (if found
        (set-cdr! found value)
        (vector-set! buckets i (cons (cons key value) (vector-ref buckets i))))))

;; A point is a pair.
(define side 40)
(define steps '((1 . 0) (0 . 1) (-1 . 0) (0 . -1)))

(define (hash-point p) (fx+ (fx* (car p) 61) (cdr p)))
(define (same-point? p q) (and (fx= (car p) (car q)) (fx= (cdr p) (cdr q))))

(define (open? maze p)
  (let ([x (car p)] [y (cdr p)])
    (and (fx< -1 x side)
         (fx< -1 y side)
         (fx> (fxremainder (fxremainder (fx* (fx+ (hash-point p) maze) (fx+ x 7) 48271) 65537) 5)
              0))))

(define (neighbours p)
  (map (lambda (step) (cons (fx+ (car p) (car step)) (fx+ (cdr p) (cdr step)))) steps))

;; Fills distances, and gives the points that were reached, the last first.
(define (search maze distances waiting reached)
  (if (drained? waiting)
      reached
      (let* ([here (peek waiting)]
             [distance (get distances here 0)]
             [fresh (filter (lambda (p) (and (open? maze p) (fx< (get distances p -1) 0)))
                            (neighbours here))])
        (search maze
                distances
                (fold-left (lambda (q p) (put! distances p (fx+ distance 1)) (push q p))
                           (pop waiting)
                           fresh)
                (cons here reached)))))

(define (mix sum n) (fxremainder (fx+ (fx* sum 31) n) 1000000007))

;; Groups the points by their distance from the middle, and sums up the groups.
(define (survey maze)
  (let ([start (cons (fxquotient side 2) (fxquotient side 2))]
        [distances (empty-table 1024 hash-point same-point?)]
        [rings (empty-table 64 (lambda (n) n) fx=)])
    (put! distances start 0)
    (let ([levels (fold-left (lambda (seen p)
                               (let* ([distance (get distances p 0)]
                                      [ring (get rings distance '())])
                                 (put! rings distance (cons p ring))
                                 (if (null? ring) (cons distance seen) seen)))
                             '()
                             (search maze distances (push (queue '() '()) start) '()))])
      (fold-left mix 0 (map (lambda (distance)
                              (fold-left mix distance (map hash-point (get rings distance '()))))
                            levels)))))

(let ([mazes (read)])
  (do ([maze 0 (fx+ maze 1)] [sum 0 (mix sum (survey maze))])
      ((fx= maze mazes) (printf "Int : ~a\n" sum))))
