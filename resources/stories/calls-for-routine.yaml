format: 2
id: calls-for-routine
variants:
  - cast:
      - {role: rescue}
      - {role: lock}
    goals:
      - do: individual-call
        to: rescue
        optional: true
        task: {en: "If you wish, open with a DSC call.", de: "Wenn du willst, beginne mit einem DSC-Anruf."}
      - say: routine-coast
        to: rescue
        also-to: lock
        task:
          en: Decide what the case calls for, and make that call.
          de: Entscheide, was der Fall verlangt, und sprich diesen Anruf.
