from typing import Any

from django.http import HttpResponse
from django.utils.translation import gettext_lazy
from django.views.generic import FormView


def status_of(form: Any) -> int:
    return 409 if getattr(form, "clashed", False) else 400 if form.errors else 200


class FormPage(FormView):  # type: ignore[type-arg]
    """Its template shows the view's `title`, `lead`, `button` and the way `back`."""

    template_name = "classroom/form.html"
    http_method_names = ["get", "post"]
    button = gettext_lazy("Save")

    def form_invalid(self, form: Any) -> HttpResponse:
        return self.render_to_response(self.get_context_data(form=form), status=status_of(form))
