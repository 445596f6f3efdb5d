;; Huffman coding, with a generic leftist heap and lists. The twin of huffman.gtlc.
(import (chezscheme))

;; The empty heap is #f.
(define-record-type heap (sealed #t) (fields rank least left right))

(define (rank h) (if h (heap-rank h) 0))

(define (join item a b)
  (if (fx>= (rank a) (rank b))
      (make-heap (fx+ (rank b) 1) item a b)
      (make-heap (fx+ (rank a) 1) item b a)))

(define (meld before? a b)
  (cond [(not a) b]
        [(not b) a]
        [(before? (heap-least b) (heap-least a))
         (join (heap-least b) (heap-left b) (meld before? a (heap-right b)))]
        [else (join (heap-least a) (heap-left a) (meld before? (heap-right a) b))]))

(define (add before? item h) (meld before? (join item #f #f) h))
(define (without-least before? h) (meld before? (heap-left h) (heap-right h)))

;; A code tree is its weight paired with a symbol or with a pair of trees.
(define (lighter? a b) (fx< (car a) (car b)))
(define (leaf? tree) (fixnum? (cdr tree)))

(define (combine trees)
  (let ([a (heap-least trees)] [others (without-least lighter? trees)])
    (if others
        (let ([b (heap-least others)])
          (combine (add lighter? (cons* (fx+ (car a) (car b)) a b) (without-least lighter? others))))
        a)))

(define symbols 64)

(define (code-tree message)
  (let ([counts (make-fxvector symbols 1)])
    (for-each (lambda (s) (fxvector-set! counts s (fx+ (fxvector-ref counts s) 1))) message)
    (do ([s 0 (fx+ s 1)] [trees #f (add lighter? (cons (fxvector-ref counts s) s) trees)])
        ((fx= s symbols) (combine trees)))))

(define (encode tree message)
  (let ([codes (make-vector symbols '())])
    (let fill! ([tree tree] [path '()])
      (cond [(leaf? tree) (vector-set! codes (cdr tree) (reverse path))]
            [else (fill! (cadr tree) (cons #f path)) (fill! (cddr tree) (cons #t path))]))
    (reverse (fold-left (lambda (bits s)
                          (fold-left (lambda (bits bit) (cons bit bits)) bits (vector-ref codes s)))
                        '()
                        message))))

(define (decode tree bits)
  (let walk ([at tree] [bits bits] [found '()])
    (cond [(leaf? at) (walk tree bits (cons (cdr at) found))]
          [(pair? bits) (walk (if (car bits) (cddr at) (cadr at)) (cdr bits) found)]
          [else (reverse found)])))

(define (random-message size seed message)
  (if (fxzero? size)
      message
      (random-message (fx- size 1)
                      (fxremainder (fx* seed 48271) 2147483647)
                      (cons (fxremainder (fxquotient seed symbols) (fx+ 1 (fxremainder seed symbols)))
                            message))))

(let* ([size (read)] [messages (read)])
  (do ([i 0 (fx+ i 1)]
       [sum 0 (let* ([message (random-message size (fx+ i 1) '())]
                     [tree (code-tree message)]
                     [bits (encode tree message)])
                (fold-left (lambda (n s) (fxremainder (fx+ (fx* n 31) s) 1000000007))
                           (fold-left (lambda (n bit) (if bit (fx+ n 1) n)) sum bits)
                           (decode tree bits)))])
      ((fx= i messages) (printf "Int : ~a\n" sum))))
