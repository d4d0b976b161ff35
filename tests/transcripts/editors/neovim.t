Neovim starts the server through the plugin, and its own client drives it. The file has CRLF line ends and is never saved.

  $ mkdir 'my café'; sed 's/$/\r/' >'my café/p.m.mg' <<'END'
  > @twice[&1 &1]record point { x, y : real; } var origin : point;
  > // The sum so far.
  > var total : int;
  > function main() {
  >   $if a != a then [] else $twice[total := total + 1;] fi
  >   output("😀", total);
  > }
  > END
  $ export XDG_CACHE_HOME=$PWD XDG_STATE_HOME=$PWD XDG_DATA_HOME=$PWD XDG_CONFIG_HOME=$PWD
  $ nvim --headless -i NONE -n --cmd "set runtimepath+=$ROOT/editors/vim" -S "$ROOT/tests/editors/neovim.lua" 'my café/p.m.mg' </dev/null 2>log
  line 5, "!=": MG has no '!=': the operator here is '=', and '!' is part of an operand; write '<>'
    $if a <> a then [] else $twice[total := total + 1;] fi
  ```mlang
  var total : int
  ```
  
  Type: `int`
  
  Size: 4 bytes
  
  The sum so far.
  jumped to total
    output("😀", amount);
  Expands to:
  
  ```mg
  amount := amount + 1; amount := amount + 1;
  ```
  line 7, "nothing": 'nothing' is not declared
  completes x : real
  completes y : real
  function output(value, ...)
  5 symbols
