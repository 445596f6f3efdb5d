;; The sum of the first primes, by a sieve over lazy streams. The twin of sieve.gtlc.
(import (chezscheme))

(define (head s) (car s))
(define (tail s) ((cdr s)))

(define (count-from n)
  (cons n (lambda () (count-from (fx+ n 1)))))

(define (sift prime s)
  (if (fxzero? (fxremainder (head s) prime))
      (sift prime (tail s))
      (cons (head s) (lambda () (sift prime (tail s))))))

(define (sieve s)
  (cons (head s) (lambda () (sieve (sift (head s) (tail s))))))

(define (sum-first count s sum)
  (if (fxzero? count)
      sum
      (sum-first (fx- count 1) (tail s) (fx+ sum (head s)))))

(printf "Int : ~a\n" (sum-first (read) (sieve (count-from 2)) 0))
