"""The textbook methods. The bundled pipelines use none of them."""
