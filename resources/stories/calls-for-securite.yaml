format: 2
id: calls-for-securite
variants:
  - cast:
      - {role: rescue}
      - {role: lock}
    goals:
      - do: all-ships-safety
        optional: true
        task: {en: "If you wish, open with a DSC call.", de: "Wenn du willst, beginne mit einem DSC-Anruf."}
      - say: safety
        to: authority
        also-to: [rescue, lock, all]
        task:
          en: Decide what the case calls for, and make that call.
          de: Entscheide, was der Fall verlangt, und sprich diesen Anruf.
