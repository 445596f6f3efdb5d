;; A ray tracer for a grid of spheres, with shadows and reflections. The twin of ray.gtlc.
(import (chezscheme))

(define-record-type vec (sealed #t) (fields (immutable x x) (immutable y y) (immutable z z)))
(define-record-type sphere (sealed #t) (fields centre radius brightness))

(define (plus a b) (make-vec (fl+ (x a) (x b)) (fl+ (y a) (y b)) (fl+ (z a) (z b))))
(define (minus a b) (make-vec (fl- (x a) (x b)) (fl- (y a) (y b)) (fl- (z a) (z b))))
(define (times v k) (make-vec (fl* (x v) k) (fl* (y v) k) (fl* (z v) k)))
(define (dot a b) (fl+ (fl* (x a) (x b)) (fl* (y a) (y b)) (fl* (z a) (z b))))
(define (unit v) (times v (fl/ 1.0 (flsqrt (dot v v)))))

(define far 1e30)
(define eye (make-vec 0.0 0.0 0.0))
(define light (unit (make-vec -1.0 2.0 -2.0)))

(define (make-scene)
  (map (lambda (i)
         (make-sphere (make-vec (fixnum->flonum (fx- (fx* 2 (fxremainder i 4)) 3))
                                (fixnum->flonum (fx- (fx* 2 (fxquotient i 4)) 3))
                                (fixnum->flonum (fx+ 8 (fxremainder i 3))))
                      0.95
                      (fl+ 0.5 (fl* 0.1 (fixnum->flonum (fxremainder i 5))))))
       (iota 16)))

(define (distance sphere origin direction)
  (let* ([offset (minus (sphere-centre sphere) origin)]
         [radius (sphere-radius sphere)]
         [along (dot offset direction)]
         [discriminant (fl+ (fl- (fl* along along) (dot offset offset)) (fl* radius radius))])
    (if (fl< discriminant 0.0)
        far
        (let ([entry (fl- along (flsqrt discriminant))])
          (if (fl> entry 1e-6) entry far)))))

;; Gives the distance along the ray and the sphere there, which is #f for a miss.
(define (nearest scene origin direction)
  (let loop ([spheres scene] [best far] [found #f])
    (if (null? spheres)
        (values best found)
        (let ([d (distance (car spheres) origin direction)])
          (if (fl< d best)
              (loop (cdr spheres) d (car spheres))
              (loop (cdr spheres) best found))))))

(define (diffuse scene point normal)
  (let ([facing (dot normal light)])
    (if (fl> facing 0.0)
        (let-values ([(d blocker) (nearest scene point light)])
          (if blocker 0.0 facing))
        0.0)))

(define (trace-ray scene origin direction bounces)
  (let-values ([(d sphere) (nearest scene origin direction)])
    (if sphere
        (let* ([point (plus origin (times direction d))]
               [normal (unit (minus point (sphere-centre sphere)))]
               [shade (fl* (sphere-brightness sphere) (diffuse scene point normal))])
          (if (fxzero? bounces)
              shade
              (let ([mirrored (minus direction (times normal (fl* 2.0 (dot direction normal))))])
                (fl+ (fl* 0.7 shade)
                     (fl* 0.3 (trace-ray scene point mirrored (fx- bounces 1)))))))
        0.1)))

(define (on-screen i width)
  (fl- (fl/ (fl+ (fixnum->flonum i) 0.5) (fixnum->flonum width)) 0.5))

(define (pixel scene column row width)
  (let ([direction (unit (make-vec (on-screen column width) (on-screen row width) 1.0))])
    (flonum->fixnum (fl* 255.0 (trace-ray scene eye direction 3)))))

(define (digest-row scene row width sum)
  (do ([column 0 (fx+ column 1)]
       [sum sum (fxremainder (fx+ (fx* sum 31) (pixel scene column row width)) 1000000007)])
      ((fx= column width) sum)))

(let ([width (read)] [scene (make-scene)])
  (do ([row 0 (fx+ row 1)] [sum 0 (digest-row scene row width sum)])
      ((fx= row width) (printf "Int : ~a\n" sum))))
