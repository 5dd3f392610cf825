from django.contrib import admin

from .models import Author, Book, Chapter, Genre

admin.site.register(Author, search_fields=["name"])
admin.site.register(Genre)


class ChapterInline(admin.TabularInline):
    model = Chapter
    extra = 0


@admin.register(Book)
class BookAdmin(admin.ModelAdmin):
    list_display = ["name", "author", "in_print"]
    list_editable = ["in_print"]
    list_filter = ["in_print", "author"]
    list_per_page = 4
    search_fields = ["name"]
    autocomplete_fields = ["author"]
    filter_horizontal = ["genres"]
    prepopulated_fields = {"slug": ["name"]}
    inlines = [ChapterInline]
    fieldsets = [
        (None, {"fields": ["name", "slug", "author", "published", "in_print", "genres"]}),
        ("More", {"fields": ["notes"], "classes": ["collapse"]}),
    ]
