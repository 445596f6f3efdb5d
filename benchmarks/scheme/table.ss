;; Updates and digests a table of records with different layouts. The twin of table.gtlc.
(import (chezscheme))

(define-record-type row (sealed #t) (fields schema fields))

(define (tabulate n element)
  (let ([v (make-vector n)])
    (do ([i 0 (fx+ i 1)]) ((fx= i n) v)
      (vector-set! v i (element i)))))

(define (make-schema layout)
  (tabulate (fx+ 3 layout)
            (lambda (i)
              (vector-ref '#(int float bool char)
                          (fxremainder (fx+ layout (fxquotient (fx* i (fx+ i 1)) 2)) 4)))))

(define (letter n) (integer->char (fx+ 97 (fxremainder n 26))))

(define (make-field kind seed)
  (case kind
    [(int) seed]
    [(float) (fixnum->flonum seed)]
    [(bool) (fxzero? (fxremainder seed 3))]
    [else (letter seed)]))

(define (seeded-row schema seed)
  (make-row schema
            (tabulate (vector-length schema)
                      (lambda (i) (make-field (vector-ref schema i) (fx+ seed i))))))

(define (make-table n)
  (let ([schemas (tabulate 5 make-schema)])
    (tabulate n (lambda (i) (seeded-row (vector-ref schemas (fxremainder i 5)) i)))))

(define (updated kind field pass)
  (case kind
    [(int) (fxand (fx+ (fx* field 5) pass) 1048575)]
    [(float) (fl+ (fl* field 0.5) (fixnum->flonum pass))]
    [(bool) (not field)]
    [else (letter (fx+ (char->integer field) pass))]))

(define (digest kind field)
  (case kind
    [(int) field]
    [(float) (flonum->fixnum field)]
    [(bool) (if field 1 0)]
    [else (char->integer field)]))

(define (update-row! row pass)
  (let ([schema (row-schema row)] [fields (row-fields row)])
    (do ([i 0 (fx+ i 1)]) ((fx= i (vector-length fields)))
      (vector-set! fields i (updated (vector-ref schema i) (vector-ref fields i) pass)))))

(define (digest-row row)
  (let ([schema (row-schema row)] [fields (row-fields row)])
    (do ([i 0 (fx+ i 1)]
         [sum 0 (fx+ (fx* sum 3) (digest (vector-ref schema i) (vector-ref fields i)))])
        ((fx= i (vector-length fields)) sum))))

(define (digest-table table sum)
  (do ([i 0 (fx+ i 1)]
       [sum sum (fxremainder (fx+ (fx* sum 31) (digest-row (vector-ref table i))) 1000000007)])
      ((fx= i (vector-length table)) sum)))

(let* ([table (make-table (read))] [passes (read)])
  (do ([pass 0 (fx+ pass 1)] [sum 0 (digest-table table sum)])
      ((fx= pass passes) (printf "Int : ~a\n" sum))
    (vector-for-each (lambda (row) (update-row! row pass)) table)))
