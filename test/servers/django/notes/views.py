import csv

from django.contrib.auth.decorators import login_required
from django.contrib.auth.mixins import LoginRequiredMixin
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpResponse
from django.urls import reverse_lazy
from django.views import generic

from .models import Note


class NoteList(LoginRequiredMixin, generic.ListView):
    paginate_by = 3

    def get_queryset(self):
        return Note.objects.filter(title__icontains=self.request.GET.get("q", ""))

    def get_context_data(self, **kwargs):
        return super().get_context_data(q=self.request.GET.get("q", ""), **kwargs)


class NoteDetail(LoginRequiredMixin, generic.DetailView):
    model = Note


class NoteForm(LoginRequiredMixin, SuccessMessageMixin):
    model = Note
    fields = ["title", "body", "attachment"]
    success_url = reverse_lazy("list")
    success_message = "Saved %(title)s."


class NoteCreate(NoteForm, generic.CreateView):
    pass


class NoteUpdate(NoteForm, generic.UpdateView):
    pass


class NoteDelete(LoginRequiredMixin, generic.DeleteView):
    model = Note
    success_url = reverse_lazy("list")


@login_required
def export(request):
    response = HttpResponse(content_type="text/csv", headers={"Content-Disposition": 'attachment; filename="notes.csv"'})
    csv.writer(response).writerows(Note.objects.values_list("id", "title"))
    return response
