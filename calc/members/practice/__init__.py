"""The short problems of Luhchenko and Kulakov's guide, 3.1 and 3.2. Each stands alone."""
