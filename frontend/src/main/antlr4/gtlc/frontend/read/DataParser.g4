// A program as data: atoms and bracketed groups. A program may shadow any keyword, so only the
// checker, which knows the scope, can tell which form a group is.
//
// The actions build the Datum tree directly, as a parse tree would take ten times the memory.
parser grammar DataParser;

options { tokenVocab = DataLexer; superClass = DataBuilder; }

program returns [List<Datum> data]
  : sequence EOF { $data = $sequence.data; }
  ;

sequence returns [List<Datum> data = new ArrayList<>()]
  : (datum { $data.add($datum.value); } | dropped)*
  ;

dropped
  : DROP { descend($DROP); } dropped* datum { ascend(); }
  ;

datum returns [Datum value]
  : token=(NAME | INTEGER | DECIMAL | FRACTION | BOOLEAN | CHARACTER | STRING)
    { $value = atom($token); }
  | group { $value = $group.value; }
  ;

group returns [Datum value]
  : { descend($start); }
    ( OPEN_ROUND items=sequence close=CLOSE_ROUND
    | OPEN_SQUARE items=sequence close=CLOSE_SQUARE
    | OPEN_CURLY items=sequence close=CLOSE_CURLY
    )
    { ascend(); $value = bracketed($start, $items.data, $close); }
  ;
