from django.urls import include, path
from rest_framework.routers import SimpleRouter

from notes import api, views

router = SimpleRouter()
router.register("notes", api.NoteViewSet, basename="api-note")

urlpatterns = [
    path("accounts/", include("django.contrib.auth.urls")),
    path("api/", include(router.urls)),
    path("notes/", views.NoteList.as_view(), name="list"),
    path("notes/new/", views.NoteCreate.as_view(), name="create"),
    path("notes/export/", views.export, name="export"),
    path("notes/<int:pk>/", views.NoteDetail.as_view(), name="detail"),
    path("notes/<int:pk>/edit/", views.NoteUpdate.as_view(), name="update"),
    path("notes/<int:pk>/delete/", views.NoteDelete.as_view(), name="delete"),
]
