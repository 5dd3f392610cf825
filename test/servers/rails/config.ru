require "rails"
require "active_record/railtie"
require "action_controller/railtie"
require "csv"

DATA_FOLDER = ENV.fetch("DATA_FOLDER")
ENV["DATABASE_URL"] = "sqlite3:#{DATA_FOLDER}/db.sqlite3?timeout=5000"

class NotesApp < Rails::Application
  config.load_defaults 6.1
  config.root = DATA_FOLDER
  config.eager_load = false
  config.cache_classes = true
  config.secret_key_base = "only for tests"
  config.logger = Logger.new($stderr, level: :warn)
  config.paths["app/views"] = [File.expand_path("views", __dir__)]
end
NotesApp.initialize!

NotesApp.routes.draw do
  resources :notes do
    match :export, on: :collection, via: %i[get post]
  end
  get "login", to: "sessions#new"
  post "login", to: "sessions#create"
end

ActiveRecord::Schema.define do
  create_table :notes do |t|
    t.string :title
    t.text :body, default: ""
    t.string :attachment, default: ""
  end
end

class Note < ActiveRecord::Base
  validates :title, length: { minimum: 3 }

  def upload=(file)
    FileUtils.mkdir_p("#{DATA_FOLDER}/media")
    self.attachment = File.basename(file.original_filename)
    File.binwrite("#{DATA_FOLDER}/media/#{attachment}", file.read)
  end
end

class ApplicationController < ActionController::Base
  include Rails.application.routes.url_helpers
  layout "application"
  rescue_from(ActiveRecord::RecordNotFound) { render html: "<h1>Not found</h1>".html_safe, layout: true, status: :not_found }
end

class SessionsController < ApplicationController
  def new; end

  def create
    if params[:username] == "reader" && params[:password] == "secret"
      cookies.signed[:user] = params[:username]
      redirect_to session.delete(:return_to) || notes_path
    else
      flash.now[:notice] = "Wrong name or password."
      render :new, status: :unprocessable_entity
    end
  end
end

class NotesController < ApplicationController
  PAGE_SIZE = 3

  before_action :require_sign_in
  before_action :find_note, only: %i[show edit update destroy]

  def index
    @page = [params[:page].to_i, 1].max
    found = Note.where("title LIKE ?", "%#{params[:q]}%").order(id: :desc)
    @notes = found.offset((@page - 1) * PAGE_SIZE).limit(PAGE_SIZE)
    @has_next = found.count > @page * PAGE_SIZE
  end

  def show; end

  def new
    @note = Note.new
  end

  def edit; end

  def create
    @note = Note.new(note_params)
    if @note.save
      redirect_to notes_path, notice: "Saved #{@note.title}."
    else
      render :new, status: :unprocessable_entity
    end
  end

  def update
    if @note.update(note_params)
      redirect_to notes_path, notice: "Saved #{@note.title}."
    else
      render :edit, status: :unprocessable_entity
    end
  end

  def destroy
    @note.destroy
    redirect_to notes_path
  end

  def export
    rows = Note.order(id: :desc).pluck(:id, :title)
    send_data rows.map { |row| row.to_csv(row_sep: "\r\n") }.join, type: :csv, filename: "notes.csv"
  end

  private

  def require_sign_in
    return if cookies.signed[:user]

    session[:return_to] = request.fullpath if request.get?
    redirect_to login_path
  end

  def find_note
    @note = Note.find(params[:id])
  end

  def note_params
    params.require(:note).permit(:title, :body, :upload)
  end
end

run NotesApp
