# The words that join the parts of a form on the reference page and on the printed card.
reference.either: {en: either, de: entweder}
reference.quote: {en: The other ship's message, de: Die Meldung des anderen Schiffs}
