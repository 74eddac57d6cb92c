format: 2
id: calls-for-mayday
# The four "calls-for" stories are the answers to a case that the learner has to judge. They look alike on the task card.
variants:
  - cast:
      - {role: rescue}
      - {role: lock}
    goals:
      - do: alert
        optional: true
        task: {en: "If you wish, open with a DSC call.", de: "Wenn du willst, beginne mit einem DSC-Anruf."}
      - say: distress
        to: authority
        also-to: [lock, all]
        task:
          en: Decide what the case calls for, and make that call.
          de: Entscheide, was der Fall verlangt, und sprich diesen Anruf.
