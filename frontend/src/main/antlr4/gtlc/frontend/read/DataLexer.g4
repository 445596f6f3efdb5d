// The tokens of a program. The input is ASCII: see Note [The lexer sees ASCII] in Tokens.java.
lexer grammar DataLexer;

OPEN_ROUND   : '(' ;
CLOSE_ROUND  : ')' ;
OPEN_SQUARE  : '[' ;
CLOSE_SQUARE : ']' ;
OPEN_CURLY   : '{' ;
CLOSE_CURLY  : '}' ;
DROP         : '#;' ;

// The longest match wins, and then the first rule: so a name is whatever is not wholly a literal.
INTEGER   : Sign? Digits ;
DECIMAL   : '#i'? Sign? (Digits ('.' Digits?)? | '.' Digits) ([eE] Sign? Digits)? ;
FRACTION  : '#i'? Sign? Digits '/' Digits ;
BOOLEAN   : '#t' | '#f' | '#true' | '#false' ;
CHARACTER : '#\\' (NamePart+ | .)? ;
NAME      : NameStart NamePart* | '#' (AfterHash NamePart*)? ;

STRING         : '"' ('\\' . | ~["\\])* '"' ;
UNCLOSED_QUOTE : '"' ;

SPACE         : [ \r\n]+ -> skip ;
LINE_COMMENT  : ';' ~[\r\n]* -> skip ;
BLOCK_COMMENT : '#|' -> pushMode(COMMENT), skip ;

fragment Sign      : [+\-] ;
fragment Digits    : [0-9]+ ;
fragment NamePart  : ~[ \r\n()[\]{};"] ;
fragment NameStart : ~[ \r\n()[\]{};"#] ;
fragment AfterHash : ~[ \r\n()[\]{};"|\\] ;

mode COMMENT;

INNER_COMMENT : '#|' -> pushMode(COMMENT), skip ;
COMMENT_END   : '|#' -> popMode, skip ;
COMMENT_TEXT  : (~[#|]+ | .) -> skip ;
