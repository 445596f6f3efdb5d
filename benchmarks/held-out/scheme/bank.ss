;; Accounts as closures that delegate to one another. The twin of bank.gtlc.
(import (chezscheme))

(define (balance account) ((account 'balance)))
(define (deposit! account amount) ((account 'deposit) amount))
(define (withdraw! account amount) ((account 'withdraw) amount))
(define (end-month! account) ((account 'end-month)))

(define (plain cents)
  (define (get) cents)
  (define (put amount) (set! cents (fx+ cents amount)))
  (define (take amount) (and (fx<= amount cents) (begin (set! cents (fx- cents amount)) #t)))
  (lambda (message)
    (case message
      [(balance) get]
      [(deposit) put]
      [(withdraw) take]
      [else void])))

(define (savings parent per-mille)
  (lambda (message)
    (if (eq? message 'end-month)
        (lambda ()
          (deposit! parent (fxquotient (fx* (fxmin (balance parent) 100000) per-mille) 1000))
          (end-month! parent))
        (parent message))))

(define (metered parent fee)
  (let ([uses 0])
    (lambda (message)
      (case message
        [(withdraw) (lambda (amount) (set! uses (fx+ uses 1)) (withdraw! parent amount))]
        [(end-month) (lambda () (withdraw! parent (fx* fee uses)) (set! uses 0) (end-month! parent))]
        [else (parent message)]))))

(define (backed parent reserve)
  (lambda (message)
    (if (eq? message 'withdraw)
        (lambda (amount) (or (withdraw! parent amount) (withdraw! reserve amount)))
        (parent message))))

(define (open-accounts count)
  (let ([accounts (make-vector count)])
    (do ([i 0 (fx+ i 1)]) ((fx= i count) accounts)
      (let ([base (plain (fx+ 5000 (fx* 10 i)))])
        (vector-set! accounts i
                     (case (fxremainder i 4)
                       [(0) base]
                       [(1) (savings base 3)]
                       [(2) (metered (savings base 5) 2)]
                       [else (backed (metered base 1) (vector-ref accounts (fx- i 2)))]))))))

(define (trade! accounts month)
  (let ([count (vector-length accounts)])
    (do ([i 0 (fx+ i 1)]) ((fx= i (fx* 4 count)))
      (let ([amount (fxand (fx* (fx+ i month) 2654435761) 4095)])
        (when (withdraw! (vector-ref accounts (fxquotient i 4)) amount)
          (deposit! (vector-ref accounts (fxremainder (fx+ (fx* i 7) month) count)) amount))))))

(let* ([accounts (open-accounts (read))] [months (read)])
  (let loop ([month 0] [total 0])
    (cond [(fx= month months) (printf "Int : ~a\n" total)]
          [else
           (trade! accounts month)
           (do ([i 0 (fx+ i 1)]
                [sum total (let ([account (vector-ref accounts i)])
                             (end-month! account)
                             (fxremainder (fx+ (fx* sum 31) (balance account)) 1000000007))])
               ((fx= i (vector-length accounts)) (loop (fx+ month 1) sum)))])))
