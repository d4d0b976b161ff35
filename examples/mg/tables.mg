Tables for a C program. This text is dropped; only the definitions count.

    macrame expand --line-directives --macros tables.mg operators.c.in -o operators.c

A loop calls the macro `each` for the numbers from its first parameter to its second.

@for[$if &1 <= &2 then $each[&1]$for[$+[&1,1],&2] fi]

The number of ones in a binary number.

@remainder[$-[&1,$*[$/[&1,&2],&2]]]
@ones[$if &1 = 0 then 0 else $+[$remainder[&1,2],$ones[$/[&1,2]]] fi]

The operators are listed once, with their spelling and precedence. Each table says what a row of it looks like, and
that definition ends with the table's level.

@operators[$row[PLUS,+,1]$row[MINUS,-,1]$row[TIMES,*,2]$row[POWER,**,3]]

@operator_names[@row[OP_&1, ]$operators]
@operator_table[@row[
    [OP_&1] = {"&2", &3},]$operators]
@ones_table[@each[$ones[&1], ]$for[0,&1]]
