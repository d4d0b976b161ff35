@stars[$if &1 > 0 then *$stars[$-[&1,1]] fi]@rate[&1: $stars[&2]]$rate[Soup,4]
$rate[Pudding,2]
