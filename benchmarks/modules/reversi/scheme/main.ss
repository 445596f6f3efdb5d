;; A tournament of Reversi. The twin of main.gtlc and its modules.
(import (chezscheme))

;;; The generator of Park and Miller.

(define state 2024)

(define (random-below bound)
  (set! state (fxremainder (fx* state 48271) 2147483647))
  (fxremainder state bound))

;;; Geometry. A square is an index into a grid that has an empty border.

(define-record-type geometry (sealed #t) (fields side squares directions weights))

(define (square-at side row column) (fx+ (fx* (fx+ row 1) (fx+ side 2)) column 1))

(define (weight-at down across)
  (cond
    [(fx= down across 0) 50]
    [(fx= down across 1) -20]
    [(fx= (fx+ down across) 1) -10]
    [(or (fx= down 0) (fx= across 0)) 5]
    [(or (fx= down 1) (fx= across 1)) -2]
    [else 1]))

(define (geometry-of-side side)
  (define (from-edge line) (fxmin line (fx- side 1 line)))
  (let ([weights (make-fxvector (fx* (fx+ side 2) (fx+ side 2)) 0)]
        [steps (list 1 (fx+ side 1) (fx+ side 2) (fx+ side 3))])
    (define (square i)
      (let* ([row (fxquotient i side)]
             [column (fxremainder i side)]
             [square (square-at side row column)])
        (fxvector-set! weights square (weight-at (from-edge row) (from-edge column)))
        square))
    (make-geometry side (map square (iota (fx* side side))) (append steps (map - steps)) weights)))

;;; Boards

(define-record-type board (sealed #t) (fields geometry discs))

(define empty 0)
(define black 1)
(define white -1)

(define (opponent colour) (fx- colour))
(define (disc-at board square) (fxvector-ref (board-discs board) square))
(define (weight board square) (fxvector-ref (geometry-weights (board-geometry board)) square))

(define (first-board geometry)
  (let* ([discs (make-fxvector (fxvector-length (geometry-weights geometry)) empty)]
         [side (geometry-side geometry)]
         [high (fxquotient side 2)]
         [low (fx- high 1)])
    (fxvector-set! discs (square-at side low low) white)
    (fxvector-set! discs (square-at side low high) black)
    (fxvector-set! discs (square-at side high low) black)
    (fxvector-set! discs (square-at side high high) white)
    (make-board geometry discs)))

(define (sum-over-squares board term)
  (do ([squares (geometry-squares (board-geometry board)) (cdr squares)]
       [sum 0 (fx+ sum (term (car squares)))])
      ((null? squares) sum)))

(define (balance board colour)
  (fx* colour (sum-over-squares board (lambda (square) (disc-at board square)))))

;;; Rules

(define (trapped board colour square step)
  (let walk ([at (fx+ square step)] [passed 0])
    (let ([disc (disc-at board at)])
      (cond
        [(fx= disc empty) 0]
        [(fx= disc colour) passed]
        [else (walk (fx+ at step) (fx+ passed 1))]))))

(define (legal? board colour square)
  (and (fx= (disc-at board square) empty)
       (let try ([steps (geometry-directions (board-geometry board))])
         (and (pair? steps)
              (or (fx> (trapped board colour square (car steps)) 0) (try (cdr steps)))))))

(define (legal-moves board colour)
  (filter (lambda (square) (legal? board colour square))
          (geometry-squares (board-geometry board))))

(define (count-moves board colour)
  (sum-over-squares board (lambda (square) (if (legal? board colour square) 1 0))))

(define (play board colour square)
  (let ([next (fxvector-copy (board-discs board))])
    (fxvector-set! next square colour)
    (for-each
      (lambda (step)
        (do ([k (trapped board colour square step) (fx- k 1)])
            ((fx= k 0))
          (fxvector-set! next (fx+ square (fx* k step)) colour)))
      (geometry-directions (board-geometry board)))
    (make-board (board-geometry board) next)))

;;; Heuristics

(define (position board colour)
  (fx* colour
       (sum-over-squares board
         (lambda (square) (fx* (disc-at board square) (weight board square))))))

(define (mobility board colour)
  (fx- (count-moves board colour) (count-moves board (opponent colour))))

(define (blend base factor extra)
  (lambda (board colour) (fx+ (base board colour) (fx* factor (extra board colour)))))

;;; Negamax search with alpha-beta pruning

(define infinity 1000000)
(define final 1000)

(define (score guess board colour depth alpha beta)
  (if (fx= depth 0)
      (guess board colour)
      (let ([moves (legal-moves board colour)])
        (cond
          [(pair? moves)
           (let-values ([(square value) (choose guess board colour moves depth alpha beta)])
             value)]
          [(fx> (count-moves board (opponent colour)) 0)
           (reply guess board colour depth alpha beta)]
          [else (fx* final (balance board colour))]))))

(define (reply guess board colour depth alpha beta)
  (fx- (score guess board (opponent colour) (fx- depth 1) (fx- beta) (fx- alpha))))

(define (choose guess board colour moves depth alpha beta)
  (let ([ordered (list-sort (lambda (a b) (fx> (weight board a) (weight board b))) moves)])
    (let try ([moves ordered] [best (car ordered)] [alpha alpha])
      (if (or (null? moves) (fx>= alpha beta))
          (values best alpha)
          (let ([value (reply guess (play board colour (car moves)) colour depth alpha beta)])
            (if (fx> value alpha)
                (try (cdr moves) (car moves) value)
                (try (cdr moves) best alpha)))))))

;;; Players

(define (gambler board colour moves) (list-ref moves (random-below (length moves))))

(define (thinker guess depth)
  (lambda (board colour moves)
    (let-values ([(square value) (choose guess board colour moves depth (fx- infinity) infinity)])
      square)))

;;; The tournament

(define opening 4)

(define (game geometry first second)
  (let turn ([board (first-board geometry)] [colour black] [made 0] [passed? #f])
    (let ([moves (legal-moves board colour)]
          [player (cond [(fx< made opening) gambler] [(fx= colour black) first] [else second])])
      (cond
        [(pair? moves)
         (turn (play board colour (player board colour moves)) (opponent colour) (fx+ made 1) #f)]
        [passed? (balance board black)]
        [else (turn board (opponent colour) made #t)]))))

(define (tournament geometry players games)
  (let* ([count (vector-length players)] [leads (make-vector count 0)])
    (define (credit! player lead) (vector-set! leads player (fx+ (vector-ref leads player) lead)))
    (do ([i 0 (fx+ i 1)])
        ((fx= i games) (vector->list leads))
      (let* ([first (fxremainder i count)]
             [second (fxremainder (fx+ first 1 (fxremainder (fxquotient i count) (fx- count 1)))
                                  count)]
             [lead (game geometry (vector-ref players first) (vector-ref players second))])
        (credit! first lead)
        (credit! second (fx- lead))))))

(let* ([geometry (geometry-of-side (read))]
       [depth (read)]
       [games (read)]
       [players (vector gambler
                        (thinker (blend position 4 mobility) depth)
                        (thinker position depth)
                        (thinker balance depth))])
  (printf "Int : ~a\n"
          (fold-left (lambda (sum lead) (fxremainder (fx+ (fx* sum 10007) lead) 1000000007))
                     0
                     (tournament geometry players games))))
