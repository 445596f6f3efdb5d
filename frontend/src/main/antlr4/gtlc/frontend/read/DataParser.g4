// A program as data: atoms and bracketed groups. A program may shadow any keyword, so only the
// checker, which knows the scope, can tell which form a group is.
//
// The actions build the Datum tree directly, as a parse tree would take ten times the memory.
parser grammar DataParser;

options { tokenVocab = DataLexer; superClass = DataBuilder; }

program returns [List<Datum> data]
  : sequence EOF { $data = $sequence.data; }
  ;

// An atom has no rule of its own, since entering a rule costs more than reading the token.
sequence returns [List<Datum> data = new ArrayList<>()]
  : ( token=(NAME | INTEGER | DECIMAL | FRACTION | BOOLEAN | CHARACTER | STRING)
      { $data.add(atom($token)); }
    | group { $data.add($group.value); }
    | dropped
    )*
  ;

dropped
  : DROP { descend($DROP); } dropped*
    (NAME | INTEGER | DECIMAL | FRACTION | BOOLEAN | CHARACTER | STRING | group)
    { ascend(); }
  ;

group returns [Datum value]
  : { descend($start); }
    ( OPEN_ROUND items=sequence close=CLOSE_ROUND
    | OPEN_SQUARE items=sequence close=CLOSE_SQUARE
    | OPEN_CURLY items=sequence close=CLOSE_CURLY
    )
    { ascend(); $value = bracketed($start, $items.data, $close); }
  ;
