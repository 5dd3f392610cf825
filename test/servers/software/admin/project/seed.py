import django
from django.core.management import call_command

django.setup()
call_command("migrate", run_syncdb=True, verbosity=0)

# Models can only be imported once Django is set up.
from django.contrib.auth.models import User
from library.models import Author, Book, Genre

User.objects.create_superuser("keeper", password="secret")
austen, bronte = [Author.objects.create(name=name) for name in ["Austen", "Brontë"]]
for name in ["Comedy", "Gothic"]:
    Genre.objects.create(name=name)
for author, names in [(austen, ["Emma", "Persuasion", "Sanditon"]), (bronte, ["Shirley", "Villette"])]:
    for name in names:
        book = Book.objects.create(
            name=name, slug=name.lower(), author=author, published="1815-12-23", in_print=name != "Sanditon"
        )
        book.chapter_set.create(name="Opening")
