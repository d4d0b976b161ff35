// Memory for arrays with run-time bounds. They end in the opposite order of their starts, so the heap is a stack. It
// lies past the memory that the module starts with, and is counted in cells so that 2 GiB fit in an int.

const CELL_SIZE:int := 8;
const PAGE_SIZE:int := 65536;
const LARGEST_ARRAY:int := 1073741824;
const MOST_CELLS:int := 2 * (LARGEST_ARRAY / CELL_SIZE);

var first_page:int;
var cells_in_use:int;
var dirty_cells:int; // those that have ever been in use. The others are still zero.

function measure(const place:Site, low:int, high:int, element_size:int):int {
  if (low > high) {
    open_error(place, "the bounds ");
    say_range(low, high);
    say(" are in the wrong order");
    close_error(place);
  }
  const size:real := (1.0 + high - low) * element_size;
  if (size > LARGEST_ARRAY) fail(place, "out of memory: the limit for one array is 1 GiB");
  return truncate(size);
}

function allocate(const place:Site, size:int):int {
  if (first_page = 0) first_page := memory_pages();
  const array:int := first_page * PAGE_SIZE + cells_in_use * CELL_SIZE;
  const is_dirty:bool := cells_in_use < dirty_cells;
  cells_in_use := cells_in_use + (size - 1) / CELL_SIZE + 1; // one even for size 0
  if (cells_in_use > MOST_CELLS) {
    open_error(place, "out of memory: ");
    say("the limit for all arrays with run-time bounds is 2 GiB");
    close_error(place);
  }
  const missing:int := first_page + (cells_in_use - 1) / (PAGE_SIZE / CELL_SIZE) + 1 - memory_pages();
  if (missing > 0 and grow_memory(missing) < 0) fail(place, "out of memory");
  if (is_dirty) fill_bytes(array, 0, size);
  if (cells_in_use > dirty_cells) dirty_cells := cells_in_use;
  return array;
}

function release(array:int) {
  cells_in_use := (array - first_page * PAGE_SIZE) / CELL_SIZE;
}

function move(to:int, from:int, size:int) {
  copy_bytes(to, from, size);
}

function clear(to:int, size:int) {
  fill_bytes(to, 0, size);
}
