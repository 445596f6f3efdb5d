;; Objects as closures, from a method's name to the method. The twin of shapes.gtlc.
(import (chezscheme))

(define (area s) ((s 'area)))
(define (perimeter s) ((s 'perimeter)))
(define (scale s factor) ((s 'scale) factor))
(define (move s dx dy) ((s 'move) dx dy))
(define (contains? s x y) ((s 'contains?) x y))

(define pi 3.141592653589793)

(define (circle x y radius)
  (lambda (method)
    (case method
      [(area) (lambda () (fl* pi (fl* radius radius)))]
      [(perimeter) (lambda () (fl* 2.0 (fl* pi radius)))]
      [(scale) (lambda (factor) (circle x y (fl* radius factor)))]
      [(move) (lambda (dx dy) (circle (fl+ x dx) (fl+ y dy) radius))]
      [else (lambda (px py)
              (let ([dx (fl- px x)] [dy (fl- py y)])
                (fl<= (fl+ (fl* dx dx) (fl* dy dy)) (fl* radius radius))))])))

(define (rectangle x y width height)
  (lambda (method)
    (case method
      [(area) (lambda () (fl* width height))]
      [(perimeter) (lambda () (fl* 2.0 (fl+ width height)))]
      [(scale) (lambda (factor) (rectangle x y (fl* width factor) (fl* height factor)))]
      [(move) (lambda (dx dy) (rectangle (fl+ x dx) (fl+ y dy) width height))]
      [else (lambda (px py)
              (and (fl<= x px) (fl<= px (fl+ x width)) (fl<= y py) (fl<= py (fl+ y height))))])))

(define (triangle x y leg)
  (lambda (method)
    (case method
      [(area) (lambda () (fl* 0.5 (fl* leg leg)))]
      [(perimeter) (lambda () (fl* leg 3.414213562373095))]
      [(scale) (lambda (factor) (triangle x y (fl* leg factor)))]
      [(move) (lambda (dx dy) (triangle (fl+ x dx) (fl+ y dy) leg))]
      [else (lambda (px py)
              (and (fl<= x px) (fl<= y py) (fl<= (fl+ (fl- px x) (fl- py y)) leg)))])))

(define (group a b)
  (lambda (method)
    (case method
      [(area) (lambda () (fl+ (area a) (area b)))]
      [(perimeter) (lambda () (fl+ (perimeter a) (perimeter b)))]
      [(scale) (lambda (factor) (group (scale a factor) (scale b factor)))]
      [(move) (lambda (dx dy) (group (move a dx dy) (move b dx dy)))]
      [else (lambda (px py) (or (contains? a px py) (contains? b px py)))])))

(define (float-remainder n m) (fixnum->flonum (fxremainder n m)))

(define (make-shape i)
  (let ([x (float-remainder i 7)] [y (float-remainder i 5)] [size (fl+ 1.0 (float-remainder i 3))])
    (case (fxremainder i 4)
      [(0) (circle x y size)]
      [(1) (rectangle x y size 2.5)]
      [(2) (triangle x y size)]
      [else (group (make-shape (fx- i 1)) (make-shape (fxquotient i 2)))])))

(define (animate! scene frame)
  (let ([factor (if (fxeven? frame) 2.0 0.5)] [shift (if (fxeven? frame) 0.75 -0.75)])
    (do ([i 0 (fx+ i 1)]) ((fx= i (vector-length scene)))
      (vector-set! scene i (move (scale (vector-ref scene i) factor) shift shift)))))

(define (ink scene x y)
  (do ([i 0 (fx+ i 1)]
       [total 0.0 (let ([s (vector-ref scene i)])
                    (fl+ total (if (contains? s x y) (fl+ (area s) (perimeter s)) (perimeter s))))])
      ((fx= i (vector-length scene)) total)))

(let* ([count (read)] [frames (read)] [scene (list->vector (map make-shape (iota count)))])
  (let loop ([frame 0] [sum 0])
    (cond [(fx= frame frames) (printf "Int : ~a\n" sum)]
          [else
           (animate! scene frame)
           (let ([used (ink scene (float-remainder frame 9) (float-remainder frame 7))])
             (loop (fx+ frame 1)
                   (fxremainder (fx+ (fx* sum 31) (flonum->fixnum used)) 1000000007)))])))
