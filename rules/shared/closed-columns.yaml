format: 1
id: shared-closed-columns
version: 1.1.0
title: Bending of a closed column, where no rule is known for its lateral buckling
clause: mechanics
overrides: true
provisions:
  # As for a beam, the summary then lists lateral buckling as not checked.
  is_taken_as_braced:
    value: base or (is_closed and is_compressed and not has(unbraced_length))
