;; An inverted index, with ranked queries. The twin of main.gtlc and its modules.
(import (chezscheme))

;;; The generator of Park and Miller.

(define state 2024)

(define (random-below bound)
  (set! state (fxremainder (fx* state 48271) 2147483647))
  (fxremainder state bound))

;;; Integers that grow at the end. In ascending order, they are a set.

(define-record-type buffer
  (sealed #t)
  (fields (mutable size) (mutable room))
  (protocol (lambda (new) (lambda () (new 0 (make-fxvector 4))))))

(define (item buffer i) (fxvector-ref (buffer-room buffer) i))

(define (push! buffer value)
  (let ([size (buffer-size buffer)])
    (when (fx= size (fxvector-length (buffer-room buffer)))
      (do ([larger (make-fxvector (fx* 2 size))] [i 0 (fx+ i 1)])
          ((fx= i size) (buffer-room-set! buffer larger))
        (fxvector-set! larger i (item buffer i))))
    (fxvector-set! (buffer-room buffer) size value)
    (buffer-size-set! buffer (fx+ size 1))))

(define (place-of set member)
  (let search ([low 0] [high (buffer-size set)])
    (and (fx< low high)
         (let* ([middle (fxsra (fx+ low high) 1)] [found (item set middle)])
           (cond
             [(fx< member found) (search low middle)]
             [(fx> member found) (search (fx+ middle 1) high)]
             [else middle])))))

(define (merge-sets a b left? both? right?)
  (define merged (make-buffer))
  (define (keep-rest! set from)
    (do ([i from (fx+ i 1)]) ((fx= i (buffer-size set))) (push! merged (item set i))))
  (let step ([i 0] [j 0])
    (cond
      [(fx= i (buffer-size a)) (when right? (keep-rest! b j))]
      [(fx= j (buffer-size b)) (when left? (keep-rest! a i))]
      [else
       (let ([x (item a i)] [y (item b j)])
         (cond
           [(fx< x y) (when left? (push! merged x)) (step (fx+ i 1) j)]
           [(fx> x y) (when right? (push! merged y)) (step i (fx+ j 1))]
           [else (when both? (push! merged x)) (step (fx+ i 1) (fx+ j 1))]))]))
  merged)

(define (intersection a b) (merge-sets a b #f #t #f))
(define (union a b) (merge-sets a b #t #t #t))
(define (difference a b) (merge-sets a b #t #f #f))

;;; Terms: words in lower case, without the s of a plural.

(define (letter? c) (or (char<=? #\a c #\z) (char<=? #\A c #\Z)))

(define (term text start end)
  (let* ([plural? (and (fx> (fx- end start) 1) (char=? (string-ref text (fx- end 1)) #\s))]
         [word (substring text start (if plural? (fx- end 1) end))])
    (do ([i 0 (fx+ i 1)])
        ((fx= i (string-length word)) word)
      (string-set! word i (char-downcase (string-ref word i))))))

(define (for-each-term text visit)
  (define (word-end at)
    (if (and (fx< at (string-length text)) (letter? (string-ref text at)))
        (word-end (fx+ at 1))
        at))
  (let scan ([at 0] [position 0])
    (cond
      [(fx= at (string-length text)) position]
      [(letter? (string-ref text at))
       (let ([end (word-end at)])
         (visit (term text at end) position)
         (scan end (fx+ position 1)))]
      [else (scan (fx+ at 1) position)])))

;;; A made-up language, of which a few words are common and most are rare.

(define (make-word)
  (let ([word (make-string (fx* 2 (fx+ 2 (random-below 3))))])
    (do ([i 0 (fx+ i 2)])
        ((fx= i (string-length word)) word)
      (string-set! word i (string-ref "bdgklmnprt" (random-below 10)))
      (string-set! word (fx+ i 1) (string-ref "aeiou" (random-below 5))))))

(define (make-vocabulary count)
  (do ([words (make-vector count)] [i 0 (fx+ i 1)])
      ((fx= i count) words)
    (vector-set! words i (make-word))))

(define (pick-word words)
  (do ([i 0 (fx+ i 1)] [rank (fx- (vector-length words) 1) (random-below (fx+ rank 1))])
      ((fx= i 4) (vector-ref words rank))))

(define (make-document words count)
  (define page (make-string (fx* count 11)))
  (define end 0)
  (define (write! c)
    (string-set! page end c)
    (set! end (fx+ end 1)))
  (let next ([n 0] [opens? #t])
    (when (fx< n count)
      (let* ([word (pick-word words)] [plural? (fx= (random-below 5) 0)] [pause (random-below 12)])
        (write! (if opens? (char-upcase (string-ref word 0)) (string-ref word 0)))
        (do ([i 1 (fx+ i 1)]) ((fx= i (string-length word))) (write! (string-ref word i)))
        (when plural? (write! #\s))
        (when (fx< pause 2) (write! (if (fx= pause 0) #\. #\,)))
        (write! #\space)
        (next (fx+ n 1) (fx= pause 0)))))
  (string-truncate! page end))

;;; A ternary search tree. The empty one is #f.

(define-record-type node
  (sealed #t)
  (fields letter (mutable lower) (mutable longer) (mutable higher) (mutable value))
  (protocol (lambda (new) (lambda (letter) (new letter #f #f #f #f)))))

(define (find-node node key)
  (let walk ([node node] [i 0])
    (and node
         (let ([c (string-ref key i)])
           (cond
             [(char<? c (node-letter node)) (walk (node-lower node) i)]
             [(char>? c (node-letter node)) (walk (node-higher node) i)]
             [(fx< (fx+ i 1) (string-length key)) (walk (node-longer node) (fx+ i 1))]
             [else node])))))

(define (intern-node! node key)
  (let walk ([node node] [i 0])
    (define (follow child set-child! i)
      (unless (child node) (set-child! node (make-node (string-ref key i))))
      (walk (child node) i))
    (let ([c (string-ref key i)])
      (cond
        [(char<? c (node-letter node)) (follow node-lower node-lower-set! i)]
        [(char>? c (node-letter node)) (follow node-higher node-higher-set! i)]
        [(fx< (fx+ i 1) (string-length key)) (follow node-longer node-longer-set! (fx+ i 1))]
        [else node]))))

(define (fold-prefix root prefix combine start)
  (define (from node sofar)
    (all (node-longer node) (if (node-value node) (combine sofar (node-value node)) sofar)))
  (define (all node sofar)
    (if node (all (node-higher node) (from node (all (node-lower node) sofar))) sofar))
  (let ([node (find-node root prefix)])
    (if node (from node start) start)))

;;; Where one term occurs: the documents, where the positions of each start, and all positions.

(define-record-type postings
  (sealed #t)
  (fields documents starts positions)
  (protocol (lambda (new) (lambda () (new (make-buffer) (make-buffer) (make-buffer))))))

(define (start postings place)
  (if (fx< place (buffer-size (postings-starts postings)))
      (item (postings-starts postings) place)
      (buffer-size (postings-positions postings))))

(define (add-posting! postings document position)
  (let* ([seen (postings-documents postings)] [size (buffer-size seen)])
    (unless (and (fx> size 0) (fx= (item seen (fx- size 1)) document))
      (push! seen document)
      (push! (postings-starts postings) (buffer-size (postings-positions postings))))
    (push! (postings-positions postings) position)))

(define (occurrences postings document)
  (let ([place (place-of (postings-documents postings) document)])
    (if place (fx- (start postings (fx+ place 1)) (start postings place)) 0)))

(define (adjacent? a b document)
  (let* ([in-a (place-of (postings-documents a) document)]
         [in-b (place-of (postings-documents b) document)]
         [end-a (start a (fx+ in-a 1))]
         [end-b (start b (fx+ in-b 1))])
    (let step ([i (start a in-a)] [j (start b in-b)])
      (and (fx< i end-a)
           (fx< j end-b)
           (let ([gap (fx- (item (postings-positions b) j) (item (postings-positions a) i))])
             (cond
               [(fx> gap 1) (step (fx+ i 1) j)]
               [(fx< gap 1) (step i (fx+ j 1))]
               [else #t]))))))

;;; The index

(define-record-type index (sealed #t) (fields (mutable root) lengths))

(define nowhere (make-postings))

(define (add-document! index text)
  (define document (buffer-size (index-lengths index)))
  (define (add-term! term position)
    (unless (index-root index) (index-root-set! index (make-node (string-ref term 0))))
    (let ([node (intern-node! (index-root index) term)])
      (unless (node-value node) (node-value-set! node (make-postings)))
      (add-posting! (node-value node) document position)))
  (push! (index-lengths index) (for-each-term text add-term!)))

(define (postings-of index term)
  (let ([node (find-node (index-root index) term)])
    (or (and node (node-value node)) nowhere)))

;;; Queries are lists, such as (both (word "bada") (prefix "kilo")).

(define (with-phrase a b)
  (do ([candidates (intersection (postings-documents a) (postings-documents b))]
       [found (make-buffer)]
       [i 0 (fx+ i 1)])
      ((fx= i (buffer-size candidates)) found)
    (when (adjacent? a b (item candidates i)) (push! found (item candidates i)))))

(define (matches index query)
  (record-case query
    [(word) (term) (postings-documents (postings-of index term))]
    [(prefix) (start)
     (fold-prefix (index-root index)
                  start
                  (lambda (found postings) (union found (postings-documents postings)))
                  (make-buffer))]
    [(phrase) (a b) (with-phrase (postings-of index a) (postings-of index b))]
    [(both) (a b) (intersection (matches index a) (matches index b))]
    [(either) (a b) (union (matches index a) (matches index b))]
    [(without) (a b) (difference (matches index a) (matches index b))]))

(define (term-scorer index term)
  (let* ([postings (postings-of index term)]
         [lengths (index-lengths index)]
         [spread (fx+ (buffer-size (postings-documents postings)) 1)]
         [rarity (fx* 1000 (fxlength (fxquotient (fx* 2 (buffer-size lengths)) spread)))])
    (lambda (document)
      (fxquotient (fx* rarity (occurrences postings document)) (item lengths document)))))

(define (sum-of a b) (lambda (document) (fx+ (a document) (b document))))

(define (scorer index query)
  (record-case query
    [(word) (term) (term-scorer index term)]
    [(prefix) (start) (lambda (document) 1)]
    [(phrase) (a b) (sum-of (term-scorer index a) (term-scorer index b))]
    [(both either) (a b) (sum-of (scorer index a) (scorer index b))]
    [(without) (a b) (scorer index a)]))

;;; Ranking. A hit is a pair of a document and its score.

(define (insert! best hit)
  (let shift ([at (fx- (vector-length best) 1)])
    (cond
      [(and (fx> at 0) (fx> (cdr hit) (cdr (vector-ref best (fx- at 1)))))
       (vector-set! best at (vector-ref best (fx- at 1)))
       (shift (fx- at 1))]
      [else (vector-set! best at hit)])))

(define (search index query most)
  (let* ([found (matches index query)]
         [score (scorer index query)]
         [count (fxmin (buffer-size found) most)]
         [best (make-vector count '(0 . -1))])
    (do ([i 0 (fx+ i 1)])
        ((fx= i (buffer-size found)) (vector->list best))
      (let ([points (score (item found i))])
        (when (fx> points (cdr (vector-ref best (fx- count 1))))
          (insert! best (cons (item found i) points)))))))

;;; The workload

(define (make-query words depth)
  (define (two tag make) (let* ([a (make)] [b (make)]) (list tag a b)))
  (define (part) (make-query words (fx- depth 1)))
  (case (random-below (if (fx= depth 0) 4 8))
    [(0 1) (list 'word (pick-word words))]
    [(2) (list 'prefix (substring (pick-word words) 0 4))]
    [(3) (two 'phrase (lambda () (pick-word words)))]
    [(4 5) (two 'both part)]
    [(6) (two 'either part)]
    [else (two 'without part)]))

(define (digest sum hit) (fxremainder (fx+ (fx* sum 31) (car hit) (cdr hit)) 1000000007))

(let* ([words (make-vocabulary (read))]
       [documents (read)]
       [typical (read)]
       [queries (read)]
       [index (make-index #f (make-buffer))])
  (do ([i 0 (fx+ i 1)])
      ((fx= i documents))
    (add-document! index (make-document words (fx+ 1 (random-below (fx* 2 typical))))))
  (do ([i 0 (fx+ i 1)] [sum 0 (fold-left digest sum (search index (make-query words 3) 10))])
      ((fx= i queries) (printf "Int : ~a\n" sum))))
