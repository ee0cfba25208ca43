# Written against the first release. Its output under that release is commands.txt; neither may change.
cd tools/test/released/shop
for line in \
  "--format json" "check src --format concise --quiet" "--select ANN_* --max-warnings 0 --format junit" \
  "--ignore CLF_* --unverified-idebug off --format concise" "--diff" "--diagnostics ../report.json --format concise" \
  "idebug list --format json" "idebug add --bug 9 --diff" "find Final --format json" "missing.n4js" "--no-such-flag"; do
  set -f
  echo "n4lint $line"
  "$NODE" "$N4LINT" $line 2>/dev/null
  echo "exit $?"
done
echo "@Final @Final class A {}" | "$NODE" "$N4LINT" --fix --stdin-filename src/b.n4js - 2>/dev/null
