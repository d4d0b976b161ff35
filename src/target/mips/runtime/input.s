# Input of everything but floats. A word is judged as it goes by, so it may have any length. A reader has its place in
# $a3, and keeps its return address in $t7.

# Reads an integer into $v0.
rt.read_int:
        move    $t7, $ra
        la      $a0, rt.read_int.expected
        jal     rt.start_word
        jal     rt.take_sign
        li      $t0, 0                  # the magnitude
        li      $t1, 10
rt.read_int.digit:
        addiu   $v0, $v0, -48           # '0'
        bgeu    $v0, $t1, rt.reject
        li      $v1, 214748364
        sltu    $v1, $v1, $t0
        mul     $t0, $t0, $t1
        addu    $t0, $t0, $v0
        subu    $v1, $zero, $v1
        or      $t0, $t0, $v1           # once too large, it stays 2^32 - 1
        jal     rt.take
        bgez    $v0, rt.read_int.digit
        li      $t1, 0x7fffffff
        addu    $t1, $t1, $t5
        la      $t3, rt.read_int.expected
        bgtu    $t0, $t1, rt.fail_range
        subu    $v0, $zero, $t0
        movz    $v0, $t0, $t5
        jr      $t7
        .data
rt.read_int.expected: .asciiz "an integer"
        .text

# Reads a Boolean into $v0.
rt.read_bool:
        move    $t7, $ra
        la      $a0, rt.read_bool.expected
        jal     rt.start_word
        la      $t0, rt.true
        li      $t1, 1
        beq     $v0, 't', rt.read_bool.letter
        la      $t0, rt.false
        li      $t1, 0
rt.read_bool.letter:
        lbu     $t2, 0($t0)
        beqz    $t2, rt.read_bool.end
        bne     $v0, $t2, rt.reject
        addiu   $t0, $t0, 1
        jal     rt.take
        b       rt.read_bool.letter
rt.read_bool.end:
        bgez    $v0, rt.reject
        move    $v0, $t1
        jr      $t7
        .data
rt.read_bool.expected: .asciiz "true or false"
        .text

# Reads the next byte that is not white space into $v0.
rt.read_char:
        la      $a0, rt.read_char.expected
        b       rt.start_word
        .data
rt.read_char.expected: .asciiz "a character"
        .text

# Reads a word into the $a1 bytes at $a0, and fills the rest with zeros.
rt.read_word:
        move    $t7, $ra
        move    $t0, $a0
        addiu   $t3, $a1, -1
        addu    $t1, $a0, $t3           # the last byte, which must be zero
        la      $a0, rt.read_word.expected
        jal     rt.start_word
rt.read_word.byte:
        beq     $t0, $t1, rt.read_word.too_long
        sb      $v0, 0($t0)
        addiu   $t0, $t0, 1
        jal     rt.take
        bgez    $v0, rt.read_word.byte
rt.read_word.zero:
        sb      $zero, 0($t0)
        addiu   $t0, $t0, 1
        bleu    $t0, $t1, rt.read_word.zero
        jr      $t7
rt.read_word.too_long:
        jal     rt.open_rejection
        la      $a0, rt.read_word.at_most
        jal     rt.say
        move    $a0, $t3
        jal     rt.say_int
        la      $a0, rt.read_word.bytes
        jal     rt.say
        b       rt.close_rejection
        .data
rt.read_word.expected: .asciiz "a word"
rt.read_word.at_most: .asciiz " of at most "
rt.read_word.bytes: .asciiz " bytes"
        .text

# Skips the rest of the line, if there is one.
rt.skip_line:
        move    $t7, $ra
rt.skip_line.next:
        jal     rt.get
        bltz    $v0, rt.skip_line.done
        bne     $v0, 10, rt.skip_line.next
rt.skip_line.done:
        jr      $t7

# Skips white space, and gives the first byte of a word in $v0. $a0 says what the word should be.
rt.start_word:
        move    $t6, $ra
        sw      $a0, rt.start_word.expected
        sw      $zero, rt.take.length
rt.start_word.next:
        jal     rt.take
        bltz    $v0, rt.start_word.space
        jr      $t6
rt.start_word.space:
        jal     rt.get
        bgez    $v0, rt.start_word.next
        la      $a0, rt.start_word.ended
        jal     rt.open_error
        lw      $a0, rt.start_word.expected
        jal     rt.say
        b       rt.close_error
        .data
rt.start_word.expected: .word 0
rt.start_word.ended: .asciiz "end of input: expected "
        .text

# Gives the word's next byte in $v0, or -1 at its end. The first 200 are kept for a message.
rt.take:
        move    $t8, $ra
        jal     rt.get
        bgt     $v0, ' ', rt.take.keep
        beq     $v0, ' ', rt.take.end
        bltz    $v0, rt.take.end
        addiu   $v1, $v0, -9
        bgeu    $v1, 5, rt.take.keep    # 9 to 13 are white space
rt.take.end:
        jal     rt.unget
        li      $v0, -1
        jr      $t8
rt.take.keep:
        lw      $v1, rt.take.length
        bgt     $v1, 200, rt.take.done
        sb      $v0, rt.take.word($v1)
        addiu   $v1, $v1, 1
        sw      $v1, rt.take.length
rt.take.done:
        jr      $t8
        .data
rt.take.length: .word 0                 # at most 201
rt.take.word: .space 201
        .text

# If $v0 is a sign, takes the byte after it. Sets $t5 to 1 for a minus, else to 0.
rt.take_sign:
        li      $t5, 1
        beq     $v0, '-', rt.take
        li      $t5, 0
        beq     $v0, '+', rt.take
        jr      $ra

# The word is not what was expected.
rt.reject:
        jal     rt.open_rejection
        b       rt.close_rejection

rt.open_rejection:
        move    $s2, $ra
        la      $a0, rt.open_rejection.text
        jal     rt.open_error
        lw      $a0, rt.start_word.expected
        move    $ra, $s2
        b       rt.say
        .data
rt.open_rejection.text: .asciiz "invalid input: expected "
        .text

rt.close_rejection:
        la      $a0, rt.close_rejection.found
        jal     rt.say
        jal     rt.say_word
        la      $a0, rt.close_rejection.quote
        jal     rt.say
        b       rt.close_error
        .data
rt.close_rejection.found: .asciiz ", found \""
rt.close_rejection.quote: .asciiz "\""
        .text

# The word is a number, but too large for the type whose name is at $t3.
rt.fail_range:
        la      $a0, rt.fail_range.invalid
        jal     rt.open_error
        jal     rt.say_word
        la      $a0, rt.fail_range.text
        jal     rt.say
        move    $a0, $t3
        jal     rt.say
        b       rt.close_error
        .data
rt.fail_range.invalid: .asciiz "invalid input: "
rt.fail_range.text: .asciiz " is out of range for "
        .text

# Takes the rest of the word, and writes its first 200 bytes to standard error, with `?` for each control character.
rt.say_word:
        move    $s2, $ra
rt.say_word.take:
        lw      $t0, rt.take.length
        bgt     $t0, 200, rt.say_word.cut
        jal     rt.take
        bgez    $v0, rt.say_word.take
        b       rt.say_word.end
rt.say_word.cut:
        li      $t0, 200
rt.say_word.end:
        sb      $zero, rt.take.word($t0)
        li      $t1, '?'
rt.say_word.clean:
        addiu   $t0, $t0, -1
        lbu     $v0, rt.take.word($t0)
        bge     $v0, ' ', rt.say_word.kept
        sb      $t1, rt.take.word($t0)
rt.say_word.kept:
        bnez    $t0, rt.say_word.clean
        la      $a0, rt.take.word
        jal     rt.say
        move    $ra, $s2
        la      $a0, rt.say_word.dots
        lw      $t0, rt.take.length
        bgt     $t0, 200, rt.say
        jr      $ra
        .data
rt.say_word.dots: .asciiz "..."
        .text
