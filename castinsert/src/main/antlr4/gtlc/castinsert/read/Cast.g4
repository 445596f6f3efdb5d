/*
 * The text form of the cast calculus. A file is
 *
 *     prelude (statement+ lastTerm | onlyTerm)
 *
 * and the reader asks for those parts one at a time, so that it holds the tree of one statement only.
 */
grammar Cast;

prelude        : (SOURCE STRING)? (CASTS NAME)? typeDefinition* ;
lastTerm       : (IN term)? EOF ;
onlyTerm       : term? EOF ;

typeDefinition : TYPE name EQUALS type ;

statement
    : LET name (COLON type)? EQUALS term  # Let
    | LETREC binding (AND binding)*       # Letrec
    | DO term                             # Effect
    | PRINT term                          # Print
    ;

binding     : declaration EQUALS term ;
declaration : name COLON type ;
name        : NAME | QUOTED_NAME ;

term
    : operand (APPLY? operand)* (APPLY? lambda)?                                        # Application
    | lambda                                                                            # Abstraction
    | statement+ IN term                                                                # Block
    | IF term THEN term ELSE term                                                       # Conditional
    | SWITCH term arm* ELSE term                                                        # Selection
    | REPEAT name FROM term BELOW term WITH declaration EQUALS term IN term             # Loop
    ;

lambda : LAMBDA (declaration | OPEN (declaration (COMMA declaration)*)? CLOSE) DOT term ;
arm    : CASE (INTEGER (COMMA INTEGER)*)? THEN term ;

operand : atom suffix* ;

atom
    : name POSITION?                                                         # Use
    | value=(INTEGER | FLOAT | CHARACTER | TRUE | FALSE | UNIT)              # Constant
    | terms                                                                  # Parenthesized
    | BLAME type label                                                       # Blame
    | OPERATION POSITION? terms                                              # Operation
    | TUPLE terms                                                            # Tuple
    | GUARD OPEN term COMMA term COMMA term CLOSE                            # Guard
    | TIGHTEN OPEN_SQUARE type label CLOSE_SQUARE OPEN term CLOSE            # Tighten
    | CAST OPEN_SQUARE type CAST_ARROW type label CLOSE_SQUARE OPEN term CLOSE  # Mark
    ;

// One term in parentheses is that term. Any other number of them is a list of arguments.
terms : OPEN (term (COMMA term)*)? CLOSE ;

suffix
    : OPEN_ANGLE (type (BANG | QUERY label) | index QUERY label) CLOSE_ANGLE
    | index
    ;

index : OPEN_SQUARE INTEGER CLOSE_SQUARE ;
label : NOT? POSITION? STRING? boundary? ;

// The module that a value comes from, and the one that it goes to.
boundary : BAR from=STRING BAR to=STRING ;

type
    : typeOperand (ARROW type)?  # Arrow
    | MU name DOT type           # Recursive
    ;

typeOperand
    : STAR                       # Unknown
    | name                       # Named
    | STORE_TYPE typeOperand     # Store
    | TUPLE_TYPE types           # Product
    | types                      # Grouped
    ;

types : OPEN (type (COMMA type)*)? CLOSE ;

SOURCE : 'source' ;  TYPE  : 'type' ;   LET    : 'let' ;     LETREC : 'letrec' ;  AND   : 'and' ;
DO     : 'do' ;      PRINT : 'print' ;  IN     : 'in' ;      IF     : 'if' ;      THEN  : 'then' ;
ELSE   : 'else' ;    CASE  : 'case' ;   SWITCH : 'switch' ;  REPEAT : 'repeat' ;  FROM  : 'from' ;
BELOW  : 'below' ;   WITH  : 'with' ;   BLAME  : 'blame' ;   CAST   : 'cast' ;    GUARD : 'guard' ;
TUPLE  : 'tuple' ;   TRUE  : 'true' ;   FALSE  : 'false' ;   UNIT   : 'unit' ;
CASTS  : '#casts' ;  TIGHTEN : '#tighten' ;  TUPLE_TYPE : 'Tuple' ;

// A text may use MRef or MVect as a name of its own: see NamingLexer.
STORE_TYPE : 'M'? ('Ref' | 'Vect') ;

OPEN  : '(' ;  CLOSE : ')' ;  OPEN_SQUARE : '[' ;  CLOSE_SQUARE : ']' ;  EQUALS : '=' ;
COMMA : ',' ;  COLON : ':' ;  DOT         : '.' ;  BANG         : '!' ;  QUERY  : '?' ;
BAR   : '|' ;

// There are no infix operators, so <, >, * and - each have one meaning.
LAMBDA      : [λƛ\\] ;
APPLY       : [·⋅∙] ;
STAR        : [★⋆*] ;
MU          : [μµ] ;
NOT         : [¬~] ;
OPEN_ANGLE  : [⟨<] ;
CLOSE_ANGLE : [⟩>] ;
ARROW       : [⇒→] | '->' | '=>' ;
CAST_ARROW  : '⇛' | '==>' ;

// A float has digits on both sides of its point, so the dot of \x:*.0 is the lambda's.
INTEGER     : [+\-]? DIGITS ;
FLOAT       : [+\-]? DIGITS ('.' DIGITS EXPONENT? | EXPONENT) | [+\-] 'inf' | '+nan' ;
CHARACTER   : '\'' (ESCAPE | ~['\\\n])* '\'' ;
STRING      : '"' (ESCAPE | ~["\\\n])* '"' ;
POSITION    : '@' (STRING ':')? DIGITS ':' DIGITS ;
OPERATION   : '#' [a-z+\-*/%<=>!?]+ ;

// A hyphen is part of a name only before a letter or a digit, so Int->Int is a function type.
NAME        : LETTER ('-'? (LETTER | [0-9₀-₉'′]))* | [ℕ\u{1D539}] ;
QUOTED_NAME : '`' (ESCAPE | ~[`\\\n])* '`' ;

COMMENT     : '--' ~[\n]* -> skip ;
SPACE       : [\p{White_Space}\uFEFF]+ -> skip ;
STRAY       : . ;

fragment DIGITS   : [0-9]+ ;
fragment EXPONENT : [eE] [+\-]? DIGITS ;
fragment ESCAPE   : '\\' ~[\n] ;
fragment LETTER   : [A-Za-z_À-ÖØ-öø-ƚΑ-Ωα-κν-ωЀ-џ] ;
