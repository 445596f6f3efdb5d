;; The Sun and the four giant planets under gravity. The twin of n-body.gtlc.
(import (chezscheme))

;; A body is a vector of seven fields.
(define x 0)
(define y 1)
(define z 2)
(define vx 3)
(define vy 4)
(define vz 5)
(define mass 6)

(define pi 3.141592653589793)
(define solar-mass (fl* 4.0 pi pi))
(define days-per-year 365.24)

;; Takes the velocity per day and the mass in Suns.
(define (make-body x0 y0 z0 vx0 vy0 vz0 suns)
  (let ([body (make-vector 7 0.0)])
    (vector-set! body x x0)
    (vector-set! body y y0)
    (vector-set! body z z0)
    (vector-set! body vx (fl* vx0 days-per-year))
    (vector-set! body vy (fl* vy0 days-per-year))
    (vector-set! body vz (fl* vz0 days-per-year))
    (vector-set! body mass (fl* suns solar-mass))
    body))

(define (solar-system)
  (list (make-body 0.0 0.0 0.0 0.0 0.0 0.0 1.0)
        (make-body 4.841431442464721 -1.1603200440274284 -0.10362204447112311
                   1.660076642744037e-3 7.699011184197404e-3 -6.90460016972063e-5
                   9.547919384243266e-4)
        (make-body 8.34336671824458 4.124798564124305 -0.4035234171143214
                   -2.767425107268624e-3 4.998528012349172e-3 2.3041729757376393e-5
                   2.858859806661308e-4)
        (make-body 12.894369562139131 -15.111151401698631 -0.22330757889265573
                   2.964601375647612e-3 2.3784717395948095e-3 -2.9658956854023756e-5
                   4.366244043351563e-5)
        (make-body 15.379697114850917 -25.919314609987964 0.17925877295037118
                   2.6806777249038932e-3 1.628241700382423e-3 -9.515922545197159e-5
                   5.1513890204661145e-5)))

(define-syntax add!
  (syntax-rules ()
    [(_ body field amount) (vector-set! body field (fl+ (vector-ref body field) amount))]))

(define-syntax gap
  (syntax-rules ()
    [(_ a b field) (fl- (vector-ref a field) (vector-ref b field))]))

(define (accelerate! body dx dy dz scale)
  (add! body vx (fl* dx scale))
  (add! body vy (fl* dy scale))
  (add! body vz (fl* dz scale)))

(define (norm-squared dx dy dz)
  (fl+ (fl* dx dx) (fl* dy dy) (fl* dz dz)))

(define (offset-momentum! bodies)
  (for-each
    (lambda (planet)
      (accelerate! (car bodies)
                   (vector-ref planet vx) (vector-ref planet vy) (vector-ref planet vz)
                   (fl/ (fl- (vector-ref planet mass)) solar-mass)))
    (cdr bodies)))

(define (attract! a b dt)
  (let* ([dx (gap a b x)]
         [dy (gap a b y)]
         [dz (gap a b z)]
         [squared (norm-squared dx dy dz)]
         [pull (fl/ dt (fl* squared (flsqrt squared)))])
    (accelerate! a dx dy dz (fl* (fl- (vector-ref b mass)) pull))
    (accelerate! b dx dy dz (fl* (vector-ref a mass) pull))))

(define (advance! bodies dt)
  (unless (null? bodies)
    (let ([body (car bodies)])
      (do ([others (cdr bodies) (cdr others)]) ((null? others))
        (attract! body (car others) dt))
      (add! body x (fl* dt (vector-ref body vx)))
      (add! body y (fl* dt (vector-ref body vy)))
      (add! body z (fl* dt (vector-ref body vz))))
    (advance! (cdr bodies) dt)))

(define (kinetic body)
  (fl* 0.5
       (vector-ref body mass)
       (norm-squared (vector-ref body vx) (vector-ref body vy) (vector-ref body vz))))

(define (potential a b)
  (fl/ (fl* (vector-ref a mass) (vector-ref b mass))
       (flsqrt (norm-squared (gap a b x) (gap a b y) (gap a b z)))))

(define (energy bodies)
  (do ([bodies bodies (cdr bodies)]
       [total 0.0 (fold-left (lambda (total other) (fl- total (potential (car bodies) other)))
                             (fl+ total (kinetic (car bodies)))
                             (cdr bodies))])
      ((null? bodies) total)))

(let ([steps (read)] [bodies (solar-system)])
  (offset-momentum! bodies)
  (do ([step 0 (fx+ step 1)]) ((fx= step steps))
    (advance! bodies 0.01))
  (printf "Float : ~,9f\n" (energy bodies)))
