;; A spreadsheet that is edited and recomputed. The twin of main.gtlc and its modules.
(import (chezscheme))

;;; The generator of Park and Miller.

(define state 2024)

(define (random-below bound)
  (set! state (fxremainder (fx* state 48271) 2147483647))
  (fxremainder state bound))

;;; A value is a blank (), a number, a boolean, an estimate (low . high) or an error: a character.

(define wrong-kind #\k)
(define by-zero #\z)
(define too-large #\l)
(define uncertain #\u)
(define circular #\c)

(define (amount? value) (or (fixnum? value) (pair? value) (null? value)))
(define (fits? n) (fx<= -1000000000 n 1000000000))
(define (number n) (if (fits? n) n too-large))

(define (estimate low high)
  (cond
    [(fx= low high) (number low)]
    [(and (fits? low) (fits? high)) (cons low high)]
    [else too-large]))

(define (low amount) (cond [(fixnum? amount) amount] [(pair? amount) (car amount)] [else 0]))
(define (high amount) (cond [(fixnum? amount) amount] [(pair? amount) (cdr amount)] [else 0]))
(define (complaint a b) (cond [(char? a) a] [(char? b) b] [else wrong-kind]))

(define (fingerprint value)
  (cond
    [(fixnum? value) value]
    [(pair? value) (fx+ (fx* 3 (car value)) (cdr value))]
    [(boolean? value) (if value 1 2)]
    [(char? value) (char->integer value)]
    [else 3]))

;;; Operators. Arithmetic on estimates is interval arithmetic.

(define (numbers? a b) (and (fixnum? a) (fixnum? b)))
(define (amounts? a b) (and (amount? a) (amount? b)))
(define (hull p q r s) (estimate (fxmin p q r s) (fxmax p q r s)))

(define (add a b)
  (cond
    [(numbers? a b) (number (fx+ a b))]
    [(amounts? a b) (estimate (fx+ (low a) (low b)) (fx+ (high a) (high b)))]
    [else (complaint a b)]))

(define (subtract a b)
  (cond
    [(numbers? a b) (number (fx- a b))]
    [(amounts? a b) (estimate (fx- (low a) (high b)) (fx- (high a) (low b)))]
    [else (complaint a b)]))

(define (multiply a b)
  (cond
    [(numbers? a b) (number (fx* a b))]
    [(amounts? a b)
     (hull (fx* (low a) (low b)) (fx* (low a) (high b))
           (fx* (high a) (low b)) (fx* (high a) (high b)))]
    [else (complaint a b)]))

(define (divide a b)
  (cond
    [(not (amounts? a b)) (complaint a b)]
    [(fx<= (low b) 0 (high b)) by-zero]
    [(numbers? a b) (number (fxquotient a b))]
    [else (hull (fxquotient (low a) (low b)) (fxquotient (low a) (high b))
                (fxquotient (high a) (low b)) (fxquotient (high a) (high b)))]))

(define (least a b)
  (if (amounts? a b) (estimate (fxmin (low a) (low b)) (fxmin (high a) (high b))) (complaint a b)))

(define (greatest a b)
  (if (amounts? a b) (estimate (fxmax (low a) (low b)) (fxmax (high a) (high b))) (complaint a b)))

(define (less a b)
  (cond
    [(not (amounts? a b)) (complaint a b)]
    [(fx< (high a) (low b)) #t]
    [(fx>= (low a) (high b)) #f]
    [else uncertain]))

(define (conjoin a b) (if (and (boolean? a) (boolean? b)) (and a b) (complaint a b)))

(define (tally count answer)
  (cond
    [(eq? answer #t) (add count 1)]
    [(char? answer) (add count (estimate 0 1))]
    [else count]))

;;; A formula is a cell, one of these operations, or a value that stands for itself.

(define-record-type cell
  (sealed #t)
  (fields (mutable formula) (mutable value) (mutable stale?) (mutable readers)))

(define-record-type call (sealed #t) (fields operator left right))
(define-record-type choice (sealed #t) (fields test yes no))
(define-record-type rescue (sealed #t) (fields attempt fallback))
(define-record-type aggregate (sealed #t) (fields operator start cells))

(define (for-each-input visit formula)
  (let walk ([f formula])
    (cond
      [(cell? f) (visit f)]
      [(call? f) (walk (call-left f)) (walk (call-right f))]
      [(choice? f) (walk (choice-test f)) (walk (choice-yes f)) (walk (choice-no f))]
      [(rescue? f) (walk (rescue-attempt f)) (walk (rescue-fallback f))]
      [(aggregate? f) (for-each visit (aggregate-cells f))])))

(define (invalidate! cell)
  (unless (cell-stale? cell)
    (cell-stale?-set! cell #t)
    (for-each invalidate! (cell-readers cell))))

(define (enter! cell formula)
  (for-each-input (lambda (input) (cell-readers-set! input (remq cell (cell-readers input))))
                  (cell-formula cell))
  (for-each-input (lambda (input) (cell-readers-set! input (cons cell (cell-readers input))))
                  formula)
  (cell-formula-set! cell formula)
  (invalidate! cell))

(define (value-of cell)
  (when (cell-stale? cell)
    (cell-stale?-set! cell #f)
    (cell-value-set! cell circular)
    (cell-value-set! cell (evaluate (cell-formula cell))))
  (cell-value cell))

(define (evaluate f)
  (cond
    [(cell? f) (value-of f)]
    [(call? f)
     (let* ([left (evaluate (call-left f))] [right (evaluate (call-right f))])
       ((call-operator f) left right))]
    [(choice? f)
     (let ([test (evaluate (choice-test f))])
       (cond
         [(boolean? test) (evaluate (if test (choice-yes f) (choice-no f)))]
         [(null? test) (evaluate (choice-no f))]
         [else (complaint test test)]))]
    [(rescue? f)
     (let ([attempt (evaluate (rescue-attempt f))])
       (if (char? attempt) (evaluate (rescue-fallback f)) attempt))]
    [(aggregate? f)
     (let ([operator (aggregate-operator f)])
       (fold-left (lambda (sofar cell) (operator sofar (value-of cell)))
                  (aggregate-start f)
                  (aggregate-cells f)))]
    [else f]))

;;; The ledger has one row for each order, and a row of totals under them.

(define quantity 0)
(define price 1)
(define membership 2)
(define gross 3)
(define net 4)
(define each 5)
(define recent 6)
(define stock 7)
(define large 8)
(define columns 9)
(define window 8)
(define delivery 100)

(define (cell-at sheet row column) (vector-ref sheet (fx+ (fx* row columns) column)))

(define (down sheet operator start column from below)
  (make-aggregate operator start
                  (map (lambda (i) (cell-at sheet (fx+ from i) column)) (iota (fx- below from)))))

(define (add-order! sheet row)
  (define (here column) (cell-at sheet row column))
  (define left
    (make-call subtract
               (if (fx= row 0) 0 (cell-at sheet (fx- row 1) stock))
               (make-rescue (make-call least (here quantity) 20) 0)))
  (enter! (here gross) (make-call multiply (here quantity) (here price)))
  (enter! (here net)
          (make-rescue (make-choice (here membership)
                                    (make-call divide (make-call multiply (here gross) 9) 10)
                                    (here gross))
                       0))
  (enter! (here each) (make-call divide (here net) (here quantity)))
  (enter! (here recent) (down sheet add 0 net (fxmax 0 (fx- (fx+ row 1) window)) (fx+ row 1)))
  (enter! (here stock)
          (make-rescue (make-choice (make-call less left 0) (make-call add left delivery) left)
                       delivery))
  (enter! (here large)
          (make-call conjoin
                     (make-call less (make-call divide (here recent) window) (here net))
                     (make-call less (here stock) 50))))

(define (make-ledger rows)
  (define sheet
    (vector-map (lambda (_) (make-cell '() '() #f '())) (make-vector (fx* (fx+ rows 1) columns))))
  (define (total! column operator start)
    (enter! (cell-at sheet rows column) (down sheet operator start column 0 rows)))
  (do ([row 0 (fx+ row 1)]) ((fx= row rows)) (add-order! sheet row))
  (total! membership tally 0)
  (total! net add 0)
  (total! recent greatest 0)
  (total! stock least delivery)
  (total! large tally 0)
  (enter! (cell-at sheet rows each)
          (make-call divide (cell-at sheet rows net) (cell-at sheet rows large)))
  sheet)

;;; The workload

(define (edit! sheet row)
  (define (enter-amount! column most)
    (let* ([kind (random-below 20)] [n (fx+ 1 (random-below most))])
      (enter! (cell-at sheet row column)
              (case kind
                [(0) (estimate n (fx+ n 2))]
                [(1 2) (cell-at sheet (fxmax 0 (fx- row 1)) column)]
                [(3) '()]
                [(4) #t]
                [else n]))))
  (enter-amount! quantity 25)
  (enter-amount! price 500)
  (enter! (cell-at sheet row membership) (case (random-below 4) [(0) '()] [(1) #t] [else #f])))

(define (digest sofar sheet row)
  (do ([column 0 (fx+ column 1)]
       [sum sofar (let ([value (value-of (cell-at sheet row column))])
                    (fxremainder (fx+ (fx* sum 31) (fingerprint value)) 1000000007))])
      ((fx= column columns) sum)))

(let* ([rows (read)] [edits (read)] [sheet (make-ledger rows)])
  (do ([row 0 (fx+ row 1)]) ((fx= row rows)) (edit! sheet row))
  (let next ([i 0] [sum 0])
    (if (fx= i edits)
        (printf "Int : ~a\n" sum)
        (let ([row (random-below rows)])
          (edit! sheet row)
          (next (fx+ i 1) (digest (digest sum sheet row) sheet rows))))))
