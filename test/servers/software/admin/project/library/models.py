from django.db import models


class Named(models.Model):
    name = models.CharField(max_length=50)

    class Meta:
        abstract = True
        ordering = ["id"]

    def __str__(self):
        return self.name


class Author(Named):
    pass


class Genre(Named):
    pass


class Book(Named):
    slug = models.SlugField()
    author = models.ForeignKey(Author, models.CASCADE, null=True, blank=True)
    published = models.DateField(null=True, blank=True)
    in_print = models.BooleanField(default=True)
    genres = models.ManyToManyField(Genre, blank=True)
    notes = models.TextField(blank=True)


class Chapter(Named):
    book = models.ForeignKey(Book, models.CASCADE)
