from django.core.validators import MinLengthValidator
from django.db import models


class Note(models.Model):
    title = models.CharField(max_length=80, validators=[MinLengthValidator(3)])
    body = models.TextField(blank=True)
    attachment = models.FileField(blank=True)

    class Meta:
        db_table = "notes"
        ordering = ["-id"]
