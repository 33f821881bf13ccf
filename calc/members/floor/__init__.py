"""What lies on the girders: the deck and its rolled beams."""
