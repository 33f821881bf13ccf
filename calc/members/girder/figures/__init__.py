"""The girder's figures, drawn from the sizes that were adopted."""
